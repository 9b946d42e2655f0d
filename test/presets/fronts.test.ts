import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { test } from '../action/fixtures.ts';
import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from '../support/command.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const checkout = () => writeTree(scratch(), { 'Cargo.lock': '1' });
const build =
  'mkdir -p target ~/.cargo/registry/cache; touch target/app ~/.cargo/registry/cache/a; echo 2 | tee Cargo.lock > bun.lock';

describe.concurrent('a step with no options saves what it resolved before the lock files changed', () => {
  for (const engine of ['native', 'toolkit']) {
    test.skipIf(engine === 'toolkit' && !has('tar'))(`in the action, on the ${engine} engine`, async ({ github }) => {
      const first = new Job({ github, workspace: checkout() });
      await first.uses('.', { engine });
      writeTree(first.workspace, { 'Cargo.lock': '2', 'bun.lock': '', 'target/app': '', 'target/.netrc': 'secret' });
      writeTree(first.home, { '.cargo/registry/cache/a': '', '.cargo/credentials.toml': 'secret' });
      expect(await first.finish()).toMatchObject([{ exitCode: 0, warnings: [] }]);

      const second = new Job({ github, workspace: checkout() });
      const { outputs } = await second.uses('.', { engine });
      expect(JSON.parse(outputs.report).caches).toMatchObject([
        { name: 'cargo', status: 'hit', engine },
        { name: 'cargo-target', status: 'hit', engine },
      ]);
      expect(['app', '.netrc'].map((name) => existsSync(join(second.workspace, 'target', name)))).toEqual([
        true,
        false,
      ]);
      expect(existsSync(join(second.home, '.cargo/credentials.toml'))).toBe(false);
    });
  }

  test('in the plugin', async () => {
    const agent = new Agent();
    await agent.run({ plugins: [plugin({})], checkout: checkout(), command: build });
    const next = checkout();
    await agent.run({ plugins: [plugin({})], checkout: next, command: 'test $PITLANE_CACHE_HIT = true && touch hit' });
    expect(['target/app', 'hit'].map((name) => existsSync(join(next, name)))).toEqual([true, true]);
  });

  test('in the command', async () => {
    const env = { HOME: scratch() };
    const flags = ['--namespace', 'n', '--branch', 'main', '--default-branch', 'main'];
    await pitlane(['run', ...flags, '--', 'sh', '-c', build], { cwd: checkout(), env });
    const { stdout } = await pitlane(['restore', '--json', ...flags], { cwd: checkout(), env });
    expect(JSON.parse(stdout).caches).toMatchObject([{ status: 'hit' }, { status: 'hit' }]);
  });
});
