import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { has } from '../../../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../../../support/trees.ts';
import { type GitHub, type Run, startGitHub } from '../index.ts';

/** Evaluates an expression of the published client in a process of its own, as it reads the environment. */
async function toolkit(github: GitHub, run: Run, workspace: string, expression: string) {
  const script = `import * as cache from ${JSON.stringify(import.meta.resolve('@actions/cache'))};
    console.log('result=' + await cache.${expression});`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    cwd: workspace,
    env: { PATH: process.env.PATH, ...github.env(run), GITHUB_WORKSPACE: workspace, RUNNER_TEMP: scratch() },
  });
  return { result: /^result=(.*)$/m.exec(stdout)?.[1], stdout };
}

describe.skipIf(!has('tar')).concurrent('the published @actions/cache', () => {
  test('saves on the default branch and restores in a pull request, by prefix', async () => {
    await using github = await startGitHub();
    const source = writeTree(scratch(), { 'deps/a.bin': randomBytes(700_000), 'deps/lib/b.js': 'b' });
    const target = scratch();

    const saved = await toolkit(github, {}, source, `saveCache(['deps'], 'npm-1')`);
    const [entry] = github.entries.all();
    expect(entry).toMatchObject({ id: Number(saved.result), key: 'npm-1', ref: 'refs/heads/main' });

    const pull = { ref: 'refs/pull/7/merge' };
    const restored = await toolkit(github, pull, target, `restoreCache(['deps'], 'npm-2', ['npm-'])`);
    expect(restored.result).toBe('npm-1');
    expectSameTree(join(source, 'deps'), join(target, 'deps'));
    expect(github.transferred()).toEqual({ uploaded: entry.size, downloaded: entry.size });
  });

  test('recognises a denied write', async () => {
    await using github = await startGitHub();
    const source = writeTree(scratch(), { 'deps/a': 'a' });
    const { result, stdout } = await toolkit(github, { event: 'issue_comment' }, source, `saveCache(['deps'], 'k')`);
    expect(result).toBe('-1');
    expect(stdout).toContain('cache write denied');
  });
});
