import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { answers } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { entryFiles, Machine, type Site } from '../support/machine.ts';
import { onEveryStore } from '../support/sites.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { causesOf, keysIn, listed, onPull, plant, pull, startScene } from './scene.ts';

const family = (number: number) => ({ key: `npm-${number}`, restoreKeys: 'npm-', keep: 2 });
const fresh = () => ({ 'out/a': randomBytes(1000) });
const save = (site: Site, number: number, run = {}, options = {}, ending = {}) =>
  new Machine(site, { ...family(number), ...options }, run).write(fresh()).save({}, ending);

onEveryStore(({ start }) => {
  test('as many entries stay as it says, and the report says what went', async () => {
    await using site = await start();
    await save(site, 0, {}, { key: 'other', restoreKeys: [] });
    for (const number of [1, 2]) expect((await save(site, number)).pruned).toEqual([]);
    expect(causesOf((await save(site, 3)).pruned)).toEqual({ 'npm-1': 'superseded' });
    expect(await keysIn(site)).toEqual(['npm-2', 'npm-3', 'other']);
  });

  test("a pull request replaces its own entry, and neither main's nor another pull request's", async () => {
    await using site = await start();
    await save(site, 1);
    await save(site, 2, onPull(8));
    await save(site, 3, onPull(7));
    await save(site, 4, onPull(7), { keep: 1 });
    expect(await keysIn(site)).toEqual(['npm-1', 'npm-2', 'npm-4']);
  });

  test("main's old entry stays while a pull request's delta rests on it", async () => {
    await using site = await start();
    await new Machine(site, family(1)).write({ 'out/big': randomBytes(200_000) }).save();
    const topic = new Machine(site, family(2), onPull(7));
    await topic.restore();
    expect((await topic.write(fresh()).finish()).base?.key).toBe('npm-1');
    const later = { now: () => Date.now() + 2 * 3_600_000 };
    for (const number of [3, 4]) await save(site, number, later, { keep: 1 });
    expect(await keysIn(site)).toEqual(['npm-1', 'npm-2', 'npm-4']);
    expect((await new Machine(site, family(2), onPull(7)).restore()).status).toBe('hit');
  });

  test("a failed job deletes no good entry, and the next good job deletes the failed one's", async () => {
    await using site = await start();
    await save(site, 1, {}, { keep: 1 });
    expect((await save(site, 2, {}, { keep: 1 }, { job: 'failed' })).status).toBe('skipped');
    await save(site, 3, {}, { keep: 1, saveOnFailure: true }, { job: 'failed' });
    expect(await keysIn(site)).toEqual(['npm-1', 'npm-3']);
    await save(site, 4);
    expect(await keysIn(site)).toEqual(['npm-1', 'npm-4']);
  });

  test('an alias that has moved goes before the entry that it rested on', async () => {
    await using site = await start();
    await save(site, 1, onPull(7), { aliases: 'latest' });
    const { pruned = [] } = await save(
      site,
      2,
      { ...onPull(7), now: () => Date.now() + 2 * 3_600_000 },
      { aliases: 'latest', keep: 1 },
    );
    expect(pruned.map(({ key }) => key)).toEqual(['latest', 'npm-1']);
    expect(await keysIn(site)).toEqual(['latest', 'npm-2']);
  });
});

describe.concurrent('on GitHub', () => {
  test('nothing is deleted when the commit fails', async () => {
    await using scene = await startScene();
    await save(scene.site, 1);
    scene.github.fail('finalize', answers.refused('no'));
    expect((await save(scene.site, 2, {}, { keep: 1 })).status).toBe('error');
    expect(await scene.keys()).toEqual(['npm-1']);
  });

  test('it lists its own scope, and other scopes only for a branch that has something to delete', async () => {
    await using scene = await startScene();
    const { github, site } = scene;
    const costOf = async (...args: [number, object?, object?]) => {
      github.clearRequests();
      await save(site, ...args);
      const kinds = github.requestsOf('list-caches', 'finalize', 'delete-cache').map(({ kind }) => kind);
      // The first listing and the upload run side by side.
      return [...kinds.slice(0, 2).sort().reverse(), ...kinds.slice(2)];
    };
    expect(await costOf(1, {}, { keep: 'all' })).toEqual(['finalize']);
    expect(await costOf(2)).toEqual(['list-caches', 'finalize']);
    expect(await costOf(3)).toEqual(['list-caches', 'finalize', 'list-caches', 'delete-cache']);
    await costOf(4, onPull(7));
    expect(await costOf(5, onPull(7), { keep: 1 })).toEqual(['list-caches', 'finalize', 'delete-cache']);
  });

  test('the listing does not wait for the upload', async () => {
    await using scene = await startScene();
    const cancel = new AbortController();
    scene.github.fail('put-blob', { effect: 'stall' });
    scene.github.fail('list-caches', { effect: 'run', action: () => cancel.abort(new Error('listed')) });
    await expect(save(scene.site, 1, {}, {}, { signal: cancel.signal })).rejects.toThrow('listed');
    expect(scene.github.requestsOf('finalize')).toEqual([]);
  });

  test('a store too large to look through is left to prune', async () => {
    await using scene = await startScene();
    await save(scene.site, 1);
    plant(
      scene.github,
      Array.from({ length: 1001 }, (_, at) => listed(`k${at}`, { scope: pull(9) })),
    );
    scene.github.clearRequests();
    const outcome = await save(scene.site, 2, {}, { keep: 1 });
    expect(outcome).toMatchObject({
      status: 'saved',
      pruned: [],
      notices: [expect.stringContaining('left for "prune"')],
    });
    expect(scene.github.requestsOf('list-caches')).toHaveLength(2);
  });

  test.for([
    ['list-caches', answers.rateLimited(60)],
    ['list-caches', { effect: 'stall' }],
    ['delete-cache', answers.unavailable()],
  ] as const)('trouble with %s fails no save, even a strict one (%#)', async ([kind, effect]) => {
    await using scene = await startScene();
    await save(scene.site, 1);
    const fault = scene.github.fail(kind, { ...effect, times: Infinity });
    const outcome = await save(scene.site, 2, {}, { keep: 1, strict: true, stallTimeout: '1s' });
    expect(outcome).toMatchObject({
      status: 'saved',
      warnings: [],
      notices: [expect.stringContaining('left for "prune"')],
    });
    expect(fault.struck).toBe(1);
  });

  test.for([{ contents: 'read' }, { actions: 'read' }] as const)(
    'with only %j a step gives one notice',
    async (granted) => {
      await using scene = await startScene();
      const { github } = scene;
      const step = (number: number) => {
        const workspace = writeTree(scratch(), { 'a/x': randomBytes(99), 'b/x': randomBytes(99) });
        const inputs = { caches: '[{ path: a }, { path: b }]', key: `k-${number}`, 'restore-keys': 'k-', keep: 1 };
        return new Job({ github, workspace }).uses('action/save', { ...inputs, token: github.token(granted) });
      };
      await step(1);
      expect(await step(2)).toMatchObject({
        exitCode: 0,
        outputs: { status: 'saved' },
        warnings: [],
        notices: [expect.stringContaining('"actions: write"')],
      });
      expect(github.entries.all()).toHaveLength(4);
    },
  );
});

describe('the default store', () => {
  function laptop(cap = '50KB') {
    const home = scratch();
    const put = (key: string, run = {}, options = {}) =>
      new Machine({ options: {} }, { key, ...options }, { home, env: { PITLANE_STORE_MAX_SIZE: cap }, ...run })
        .write({ 'out/a': randomBytes(15_000) })
        .save();
    const sizeOf = (store = join(home, '.cache/pitlane/store')) =>
      entryFiles(store).reduce((sum, file) => sum + statSync(file).size, 0);
    return { put, sizeOf };
  }

  test('stays under its cap across namespaces, and gives up branches before main', async () => {
    const { put, sizeOf } = laptop();
    await put('first', { namespace: 'One/App' });
    await put('topic', { branch: 'topic' });
    expect((await put('third')).pruned).toEqual([]);
    expect((await put('fourth')).pruned?.map(({ key }) => key)).toEqual(['topic', 'first']);
    for (const key of ['a', 'b', 'c', 'd', 'e']) {
      await put(key);
      expect(sizeOf()).toBeLessThanOrEqual(50_000);
    }
  });

  test("a pull request's save makes room only in its own scope", async () => {
    const { put } = laptop();
    await put('main');
    await put('theirs', onPull(8));
    await put('own', onPull(7));
    expect(causesOf((await put('newer', onPull(7))).pruned)).toEqual({ own: 'over-size' });
  });

  test('what was just saved stays, and a store that was chosen has no cap', async () => {
    const { put, sizeOf } = laptop('1KB');
    const store = scratch();
    for (const key of ['a', 'b']) await Promise.all([put(key), put(key, {}, { store })]);
    expect([sizeOf(), sizeOf(store)].map((size) => Math.floor(size / 15_000))).toEqual([1, 2]);
  });

  test('a wrong cap is wrong configuration', async () => {
    await expect(laptop('plenty').put('k')).rejects.toThrow(/^PITLANE_STORE_MAX_SIZE must be a size/);
  });
});
