import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { gitHubScene } from '../../faults/scene.ts';
import { directorySite, entryFiles, library, Machine } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';
import { has } from '../../support/tools.ts';
import { scratch, textsIn, writeTree } from '../../support/trees.ts';
import { giveAway, pitlaneAsUser } from '../../support/unprivileged.ts';

const ballast = { 'out/ballast': 'x'.repeat(50_000) };

async function restoredBy(site, options, run = {}) {
  const machine = new Machine(site, options, run);
  const { status } = await machine.restore();
  const { 'out/ballast': _, ...files } = textsIn(machine.workspace);
  return { status, ...files };
}

describe('two caches of a step, one inside the other', () => {
  const outer = { path: 'out', key: 'outer' };
  const inner = (key: string) => ({ path: 'out/.cache', key });
  const both = (key: string) => ({ caches: [outer, inner(key)] });
  const run = async (half: 'restore' | 'save', machine: Machine, options) =>
    (await library[half]({ ...options, store: machine.store }, machine.context)).caches;
  const machineOn = (site) => Object.assign(new Machine(site), { store: site.store });

  test.for(['outer', 'inner'])('the inner one has its folder, with the %s one listed first', async (order) => {
    const site = directorySite();
    await new Machine(site, outer).write({ 'out/a': 'a', 'out/.cache/x': 'stale', 'out/.cache/y': 'stale' }).save();
    await new Machine(site, inner('2')).write({ 'out/.cache/x': 'fresh' }).save();
    const machine = machineOn(site);
    const { caches } = both('2');
    const outcomes = await run('restore', machine, { caches: order === 'outer' ? caches : caches.toReversed() });
    expect(outcomes).toMatchObject([{ status: 'hit' }, { status: 'hit' }]);
    expect(textsIn(machine.workspace)).toEqual({ 'out/a': 'a', 'out/.cache/x': 'fresh' });
  });

  test('the outer one neither saves that folder nor cleans it', async () => {
    const site = directorySite();
    const machine = machineOn(site).write({ 'out/a': 'a', 'out/.cache/x': 'x' });
    expect(await run('save', machine, both('1'))).toMatchObject([{ files: 1 }, { files: 1 }]);
    const outcomes = await run('restore', machine.write({ 'out/stale': 's' }), { ...both('missing'), clean: true });
    expect(outcomes).toMatchObject([{ status: 'hit' }, { status: 'miss' }]);
    expect(textsIn(machine.workspace)).toEqual({ 'out/a': 'a', 'out/.cache/x': 'x' });
  });

  test('to a job with the outer one alone, that entry is only a fallback, which its save replaces', async () => {
    const site = directorySite();
    const machine = machineOn(site).write({ ...ballast, 'out/.cache/x': 'x' });
    await run('save', machine, both('1'));
    expect(await restoredBy(site, outer)).toEqual({ status: 'fallback' });
    expect((await machine.save(outer)).status).toBe('saved');
    expect(await restoredBy(site, outer)).toEqual({ status: 'hit', 'out/.cache/x': 'x' });
  });

  test('wildcards nest too, and two caches of the same paths both have them', async () => {
    const files = { 'p/out/a': 'a', 'p/out/.cache/x': 'x', 'p/out/dep/out/b': 'b' };
    const caches = ['**/out', '**/out/.cache', '**/out'].map((path, at) => ({ path, key: `k${at}` }));
    const outcomes = await run('save', machineOn(directorySite()).write(files), { caches });
    expect(outcomes.map(({ files }) => files)).toEqual([2, 1, 2]);
  });
});

describe.skipIf(process.platform === 'win32').for(['out/sub', 'out/sub/b'])('a save that cannot read %s', (locked) => {
  function scene(more: string[] = []) {
    const flags = ['--path', 'out', '--key', 'k', '--store', giveAway(scratch())];
    const workspace = giveAway(writeTree(scratch(), { ...ballast, 'out/sub/b': 'b' }));
    const fresh = (...other: string[]) => {
      const target = giveAway(scratch());
      const outcome = pitlaneAsUser(
        ['restore', ...flags.map((flag) => (flag === 'k' ? (other[0] ?? flag) : flag))],
        target,
      );
      return { ...outcome, names: Object.keys(textsIn(target)) };
    };
    const lock = (mode: number) => fs.chmodSync(join(workspace, locked), mode);
    return {
      step: (verb: string) => pitlaneAsUser([verb, ...flags, ...(verb === 'save' ? more : [])], workspace),
      fresh,
      lock,
    };
  }

  test('gives only a fallback, and the next whole save replaces it', () => {
    const { step, fresh, lock } = scene(['--aliases', 'latest']);
    lock(0o000);
    expect(step('save')).toMatchObject({
      status: 'saved',
      reason: expect.stringContaining('only as a fallback because'),
    });
    expect(fresh()).toMatchObject({ status: 'fallback', reason: expect.stringContaining('an incomplete entry') });
    expect(fresh('latest').status).toBe('fallback');

    lock(0o755);
    expect(step('restore').status).toBe('fallback');
    expect(step('save')).toMatchObject({ status: 'saved', warnings: [] });
    for (const key of ['k', 'latest']) {
      expect(fresh(key)).toMatchObject({ status: 'hit', names: ['out/ballast', 'out/sub/b'] });
    }
  });

  test('does not replace the whole entry of a rolling key', () => {
    const { step, fresh, lock } = scene(['--update', 'on-change']);
    step('save');
    lock(0o000);
    expect(step('save').reason).toContain('only as a fallback');
    expect(fresh()).toMatchObject({ status: 'hit', names: ['out/ballast', 'out/sub/b'] });
  });
});

onEveryStore(({ start }) => {
  test('an alias moves from a delta on the content to the content itself', async () => {
    await using site = await start();
    const first = new Machine(site, { key: 'v1' }).write({ ...ballast, 'out/a': 'v1' });
    await first.save();
    const patched = new Machine(site, { key: 'latest', restoreKeys: 'v1' });
    await patched.restore();
    expect((await patched.write({ 'out/a': 'patched' }).finish()).base?.key).toBe('v1');
    expect((await first.save({ aliases: 'latest' })).aliases).toEqual(['latest']);
    expect(await restoredBy(site, { key: 'latest' })).toEqual({ status: 'hit', 'out/a': 'v1' });
  });

  test('a branch that saves a key which main has hands its own files to its later jobs', async () => {
    await using site = await start();
    const topic = { branch: 'topic' };
    await new Machine(site).write({ 'out/a': 'main' }).save();
    const same = new Machine(site, {}, { branch: 'same' });
    await same.restore();
    expect((await same.save()).status).toBe('skipped');
    await new Machine(site, {}, topic).write({ 'out/a': 'topic' }).save();
    expect(await restoredBy(site, {}, topic)).toEqual({ status: 'hit', 'out/a': 'topic' });
    expect(await restoredBy(site, {})).toEqual({ status: 'hit', 'out/a': 'main' });
  });
});

test.for(['ends', 'is killed'])(
  'a job that loses the upload claim moves its aliases, if the winner %s',
  async (fate) => {
    await using scene = await gitHubScene();
    const { github, site } = scene;
    const [commit, time] = ['c'.repeat(40), Date.now()];
    const job = (aliases: string[]) => scene.machine({ aliases }, { commit, now: () => time }).write({ 'out/a': 'a' });
    const cancel = new AbortController();
    let loser: ReturnType<Machine['save']> | undefined;
    const action = async () => {
      loser = job(['latest']).save();
      while (!github.requestsOf('reserve').some(({ status }) => status === 409)) await sleep(10);
      if (fate === 'is killed') cancel.abort();
    };
    github.fail('put-blob', { effect: 'run', action });
    await job([])
      .save({}, { signal: cancel.signal })
      .catch(() => undefined);
    expect(await loser).toMatchObject({ status: fate === 'ends' ? 'skipped' : 'saved', aliases: ['latest'] });
    expect(await restoredBy(site, { key: 'latest' })).toEqual({ status: 'hit', 'out/a': 'a' });
  },
);

test('an older entry behind a damaged one under the same key is only a fallback', async () => {
  const site = directorySite();
  for (const text of ['old', 'new']) await new Machine(site, { update: 'on-change' }).write({ 'out/a': text }).save();
  fs.truncateSync(entryFiles(site.store).sort()[0], 10);
  expect(await restoredBy(site, {})).toEqual({ status: 'fallback', 'out/a': 'old' });
});

test.skipIf(process.platform !== 'linux' || !has('python3'))(
  '"rehash" finds a write through a memory mapping, which leaves no new time',
  async () => {
    const site = directorySite();
    const machine = new Machine(site, { update: 'on-change' }).write({ ...ballast, 'out/db': '0'.repeat(4096) });
    const script = `
import mmap, sys
with open(sys.argv[1], 'r+b') as file, mmap.mmap(file.fileno(), 0) as view:
    for line in sys.stdin:
        view[0:1] = line[0].encode()
        print(flush=True)`;
    const writer = spawn('python3', ['-c', script, machine.at('out/db')]);
    const write = (digit: string) => Promise.all([once(writer.stdout, 'data'), writer.stdin.write(`${digit}\n`)]);
    try {
      await write('1');
      // A snapshot trusts a file only once the tick of its last change is over.
      await sleep(50);
      await machine.save();
      await write('2');
      expect((await machine.save({ rehash: true })).status).toBe('saved');
      expect((await restoredBy(site, {}))['out/db'][0]).toBe('2');
    } finally {
      writer.stdin.end();
    }
  },
);

test('10,000 lines of path make their round trip', async () => {
  const site = directorySite();
  const numbers = Array.from({ length: 2500 }, (_, number) => number);
  const path = numbers.flatMap((n) => [`out/f${n}`, `out/absent${n}`, `**/name${n}`, `!out/d/skip${n}`]);
  const files = Object.fromEntries([
    ...numbers.map((n) => [`out/f${n}`, `${n}`]),
    ['out/d/name7', randomBytes(9).toString('hex')],
  ]);
  await new Machine(site, { path }).write({ ...files, 'out/unlisted': 'u' }).save();
  expect(await restoredBy(site, { path })).toEqual({ status: 'hit', ...files });
});

test('after the newest entry of a rolling key was passed over, an unchanged tree becomes the newest', async () => {
  const site = directorySite();
  const rolling = { update: 'on-change', keep: 'all' } as const;
  await new Machine(site, rolling).write({ 'out/x/inner': 'old' }).save();
  await new Machine(site, rolling).write({ 'out/x': 'new' }).save();
  const machine = new Machine(site, rolling).write({ 'out/x/inner': 'old' });
  expect((await machine.restore()).status).toBe('fallback');
  expect((await machine.finish()).status).toBe('saved');
  const next = new Machine(site, rolling);
  expect((await next.restore()).status).toBe('hit');
  expect(textsIn(next.at('out'))).toEqual({ 'x/inner': 'old' });
});
