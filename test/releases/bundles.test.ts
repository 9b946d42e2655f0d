/** @module-tag long */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { library, Machine } from '../support/machine.ts';
import { checkOutReleased, hasReleased } from '../support/released.ts';
import { onEveryStore } from '../support/sites.ts';
import { describeTree, expectSameTree, scratch, textsIn, writeTree } from '../support/trees.ts';

describe.skipIf(!hasReleased)('beside the bundles of release 1.0.0', () => {
  let folder: string;
  let released: typeof library;
  beforeAll(async () => {
    folder = checkOutReleased();
    released = await import(/* @vite-ignore */ join(folder, 'dist/cli/bundle.js'));
  });

  onEveryStore(({ start }) => {
    test.for(['1.0.0', 'this release'])('what %s stores, the other restores and builds on', async (writer) => {
      await using site = await start();
      const [first, second] = writer === '1.0.0' ? [released, library] : [library, released];
      const options = (key: string) => ({ ...site.options, path: 'out', key, restoreKeys: 'k-' });
      const saver = new Machine(site).write({ 'out/large': randomBytes(100_000), 'out/small': '1' });
      await first.save(options('k-1'), saver.context);
      const trees = { 'k-1': describeTree(saver.at('out')) };
      await first.save({ ...options('k-2'), aliases: 'latest' }, saver.write({ 'out/small': '22' }).context);
      trees['k-2'] = trees.latest = describeTree(saver.at('out'));

      for (const [key, tree] of Object.entries(trees)) {
        const machine = new Machine(site);
        expect((await second.restore(options(key), machine.context)).caches).toMatchObject([
          { status: 'hit', warnings: [] },
        ]);
        expectSameTree(tree, machine.at('out'));
      }
      const next = await second.save({ ...options('k-3'), keep: 'all' }, saver.write({ 'out/small': '333' }).context);
      expect(next.caches[0].base?.key).toBe('k-1');
    });
  });

  test("its action's entries are exact hits, and those under its default key a fallback until the next save", async () => {
    await using github = await startGitHub();
    const run = async (action: string, inputs, files = {}) => {
      const job = new Job({ github });
      const { outputs, warnings } = await job.uses(action, { path: 'out', ...inputs });
      const found = textsIn(job.workspace);
      writeTree(job.workspace, files);
      await job.finish();
      return { status: outputs.status, warnings, ...found };
    };
    for (const inputs of [{ key: 'Linux-k' }, {}]) await run(folder, inputs, { 'out/a': 'old' });
    expect(await run('.', { key: 'Linux-k' })).toEqual({ status: 'hit', warnings: [], 'out/a': 'old' });
    expect(await run('.', {})).toEqual({ status: 'fallback', warnings: [], 'out/a': 'old' });
    expect(await run('.', {})).toEqual({ status: 'hit', warnings: [], 'out/a': 'old' });
  });

  test("its plugin's entries under the default key are exact hits", async () => {
    const agent = new Agent();
    const env = { BUILDKITE_STEP_KEY: 'build' };
    await agent.run({
      plugins: [plugin({ path: 'out' }, folder)],
      checkout: writeTree(scratch(), { 'out/a': 'old' }),
      env,
    });
    const job = await agent.run({ plugins: [plugin({ path: 'out' })], env });
    expect([job.env?.PITLANE_STATUS, textsIn(job.checkout)]).toEqual(['hit', { 'out/a': 'old' }]);
  });
});
