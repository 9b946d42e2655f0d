import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { library, Machine } from '../support/machine.ts';
import { onEveryStore } from '../support/sites.ts';
import { scratch, textsIn, writeTree } from '../support/trees.ts';
import { causesOf, DAY, HOUR, keysIn, onPull, startDirectoryScene, startScene } from './scene.ts';

const fresh = () => ({ 'out/a': randomBytes(1000) });
const after = (time: number) => ({ now: () => Date.now() + time });
const family = (number: number) => ({ key: `npm-${number}`, restoreKeys: 'npm-' });

onEveryStore(({ start }) => {
  test.for([{}, onPull(7)])('a family stays until nobody has used it for three days (%j)', async (run) => {
    await using site = await start();
    const save = (number: number, time: number) =>
      new Machine(site, family(number), { ...run, ...after(time) }).write(fresh()).save();
    await new Machine(site, { key: 'other' }, run).write(fresh()).save();
    for (const number of [1, 2, 3]) expect((await save(number, 0)).pruned).toEqual([]);
    expect((await save(4, 3 * DAY - HOUR)).pruned).toEqual([]);
    expect(causesOf((await save(5, 3 * DAY + HOUR)).pruned)).toMatchObject({
      'npm-1': 'superseded',
      'npm-3': 'superseded',
    });
    expect(await keysIn(site)).toEqual(expect.arrayContaining(['npm-5', 'other']));
  });

  test('older entries under the very same key go, but for one on the default branch', async () => {
    await using site = await start();
    for (const run of [{}, {}, {}, onPull(7), onPull(7)])
      await new Machine(site, { update: 'on-change' }, run).write(fresh()).save();
    const { entries } = await library.list(site.options, new Machine(site).context);
    expect(entries.map(({ scope }) => scope)).toEqual(['pull request 7', 'branch main', 'branch main']);
  });
});

test('"prune" spares the same, and with "keep" does as told', async () => {
  await using scene = await startDirectoryScene();
  for (const number of [1, 2, 3, 4]) await scene.save(`npm-${number}`, {}, { restoreKeys: 'npm-' });
  const toDelete = async (options, time: number) =>
    Object.keys(causesOf((await scene.prune({ ...options, dryRun: true }, after(time))).deleted)).sort();
  expect(await toDelete({}, 2 * DAY)).toEqual([]);
  expect(await toDelete({}, 4 * DAY)).toEqual(['npm-1', 'npm-2', 'npm-3']);
  expect(await toDelete({ keep: 2 }, 0)).toEqual(['npm-1', 'npm-2']);
});

test("a key's newest entry stays as long as an older one has to, so that the key never goes back", async () => {
  await using scene = await startDirectoryScene();
  const machine = scene.machine({ ...family(1), update: 'on-change' }).write({ 'out/large': randomBytes(50_000) });
  await machine.save();
  await machine.write({ 'out/small': 'second' }).save();
  await machine.write({ 'out/small': 'third' }).save(family(2));
  const { kept } = await scene.prune({ keep: 1 }, after(2 * HOUR));
  expect(kept.map(({ ground }) => ground)).toEqual(['current', 'newest-under-key', 'needed']);
  const rerun = scene.machine(family(1));
  await rerun.restore();
  expect(textsIn(rerun.at('out')).small).toBe('second');
});

describe.concurrent('on GitHub', () => {
  /** A job with the action around a build. Gives whether it hit, and what it was given. */
  async function build(options, inputs, made: string) {
    const job = new Job(options);
    const { outputs } = await job.uses('.', { path: 'out', ...inputs });
    const found = textsIn(job.workspace)['out/made'];
    if (outputs['cache-hit'] !== 'true') writeTree(job.workspace, { 'out/made': made });
    const [post] = await job.finish();
    return { hit: outputs['cache-hit'] === 'true' && found, post };
  }

  test.for([{}, { keep: 1 }])('the three services of a reusable workflow all hit, with %j', async (keep) => {
    await using github = await startGitHub();
    const services = ['web', 'api', 'worker'];
    const hits: unknown[] = [];
    for (const service of [...services, ...services, ...services]) {
      const key = `Linux-deps-${service}-${Buffer.from(service.padEnd(32)).toString('hex')}`;
      hits.push(
        (await build({ github, ref: 'refs/pull/7/merge' }, { key, 'restore-keys': 'Linux-deps-', ...keep }, service))
          .hit,
      );
    }
    expect(hits.slice(3)).toEqual([...services, ...services]);
  });

  test.for([{ key: 'build-${{ github.run_id }}', 'restore-keys': 'build-' }, { key: 'build-{{ build }}' }])(
    'a re-run gets what its own run handed on under %j',
    async (inputs) => {
      await using github = await startGitHub();
      const run = (id: string) => ({ github, ref: 'topic', env: { GITHUB_RUN_ID: id } });
      for (const id of ['9000000001', '9000000002', '9000000003']) await build(run(id), inputs, id);
      expect((await build(run('9000000001'), inputs, 'again')).hit).toBe('9000000001');
    },
  );

  test.for([
    [{ key: 'k', save: 'branches' }, 0],
    [{}, 0],
    [{ preset: 'ccache' }, 0],
    [{ key: 'k' }, 1],
    [{ preset: 'ccache', key: 'k' }, 1],
    [{ scope: 'build' }, 1],
  ] as const)('a merge queue with %j saves %i entries', async ([inputs, count]) => {
    await using github = await startGitHub();
    const { post } = await build({ github, ref: 'gh-readonly-queue/main/pr-7-c0ffee' }, inputs, 'made');
    expect([github.entries.all().length, post.warnings]).toEqual([count, []]);
    expect(post.log.includes("a merge queue's")).toBe(count === 0);
  });

  test('a save that can replace nothing lists nothing', async () => {
    await using scene = await startScene();
    const listings = async (options, run = {}) => {
      const machine = scene.machine(options, run);
      await machine.restore();
      scene.github.clearRequests();
      expect((await machine.write(fresh()).finish()).status).toBe('saved');
      return scene.github.requestsOf('list-caches').length;
    };
    expect(await listings({ key: 'plain' })).toBe(0);
    expect(await listings({ key: 'plain-too', keep: 1, aliases: 'latest' })).toBe(0);
    expect(await listings({ key: 'rolling', update: 'on-change' })).toBe(0);
    expect(await listings({ key: 'rolling', update: 'on-change' }, onPull(7))).toBe(0);
    expect(await listings(family(1))).toBe(0);
    expect(await listings(family(2))).toBe(1);
    expect(await listings({ key: 'rolling', update: 'on-change' })).toBe(1);
  });

  test.for([{ key: 'plain-${{ github.run_id }}' }, { key: 'npm-${{ github.run_id }}', 'restore-keys': 'npm-' }, {}])(
    'without "actions: write", %j gives no notice and no warning',
    async (inputs) => {
      await using github = await startGitHub();
      const token = github.token({ contents: 'read' });
      for (const GITHUB_RUN_ID of ['9000000001', '9000000002']) {
        const job = new Job({ github, workspace: writeTree(scratch(), fresh()), env: { GITHUB_RUN_ID } });
        const step = await job.uses('action/save', { path: 'out', token, ...inputs });
        expect(step).toMatchObject({ outputs: { status: 'saved' }, notices: [], warnings: [] });
      }
    },
  );
});

test("a save leaves another key's outdated entry to that key, until nobody has used it for three days", async () => {
  await using scene = await startDirectoryScene();
  const save = (options, time = 0) =>
    scene
      .machine(options, { ...onPull(7), ...after(time) })
      .write(fresh())
      .save();
  const rolling = { ...family(1), update: 'on-change', keep: 'all' };
  await save(rolling);
  await save(rolling);
  expect((await save(family(2))).pruned).toEqual([]);
  expect((await save(family(3), 4 * DAY)).pruned.map(({ key }) => key).sort()).toEqual(['npm-1', 'npm-1', 'npm-2']);
});
