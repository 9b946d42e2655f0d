import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ancestryFor } from '../../src/platforms/ancestry.ts';
import { contextWith } from '../keys/run-context.ts';
import { answers, startGitHub } from '../stand-ins/github/index.ts';
import { has } from '../support/tools.ts';
import { scratch } from '../support/trees.ts';

const gone = 'd'.repeat(40);

async function ask(context, token: string | undefined, commits: string[], notices: string[] = []) {
  const ancestry = ancestryFor(context, token, { onNotice: (notice) => notices.push(notice) });
  try {
    const found = [];
    for (const commit of commits)
      found.push(await ancestry.until(new AbortController().signal)(commit, context.commit));
    return found;
  } finally {
    ancestry.close();
  }
}

describe.concurrent('by the API', () => {
  async function start() {
    const github = await startGitHub();
    const { history } = github.contents;
    const older = history.add('older');
    const commit = history.add('own', [older]);
    const context = contextWith({}, { env: github.env(), repository: 'github.com/octo/app', commit });
    const token = github.token({ contents: 'read' });
    const others = { older, newer: history.add('newer', [commit]), beside: history.add('beside', [older]) };
    return { ...github, ...others, context, token, blind: github.token({}) };
  }

  test('only a descendant is newer, also after passing trouble', async () => {
    await using github = await start();
    const { context, token, newer, older, beside } = github;
    const fault = github.fail('compare', answers.unavailable());
    const notices = [];
    const found = await ask(context, token, [newer, older, beside, context.commit, gone, '--all'], notices);
    expect([found, notices, fault.struck]).toEqual([[true, false, false, false, false, false], [], 1]);
  });

  test('lasting trouble rejects, and a missing permission is named', async () => {
    await using github = await start();
    await expect(ask(github.context, github.blind, [github.newer])).rejects.toThrow('"contents: read"');
    github.fail('compare', { ...answers.unavailable(), times: Infinity });
    await expect(ask(github.context, github.token, [github.newer])).rejects.toThrow(/503.*5 tries/);
  });

  test('with no means to tell, it says so once and answers no', async () => {
    await using github = await start();
    const { context, token, newer, older } = github;
    for (const [run, key] of [[context], [{ ...context, commit: gone }, token]] as const) {
      const notices = [];
      expect(await ask(run, key, [newer, older], notices)).toEqual([false, false]);
      expect(notices).toEqual([expect.stringMatching(/counts as the newest/)]);
    }
  });
});

describe.skipIf(!has('git')).concurrent('by git', () => {
  /** A shallow clone at the second of four commits, with another commit beside it. */
  function start() {
    const [remote, workspace, home] = [scratch(), scratch(), scratch()];
    const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    const git = (cwd: string, ...args: string[]) =>
      execFileSync('git', [...identity, ...args], { cwd, env, stdio: 'pipe', encoding: 'utf8' }).trim();
    git(remote, 'init', '--initial-branch', 'main');
    const tree = git(remote, 'write-tree');
    const add = (name: string, parent?: string) =>
      git(remote, 'commit-tree', tree, '-m', name, ...(parent ? ['-p', parent] : []));
    const older = add('older');
    const commit = add('own', older);
    git(remote, 'update-ref', 'refs/heads/main', commit);
    git(workspace, 'clone', '--depth=1', pathToFileURL(remote).href, '.');
    const [newer, beside] = [add('newer', add('between', commit)), add('beside', older)];
    git(remote, 'update-ref', 'refs/heads/main', newer);
    git(remote, 'update-ref', 'refs/heads/beside', beside);
    const context = contextWith({}, { env, commit, branch: 'main', directories: { workspace, home, cache: home } });
    return { context, older, newer, beside, home, git: (...args: string[]) => git(workspace, ...args) };
  }

  test('a shallow clone fetches what it needs, and keeps its refs and work tree', async () => {
    const { context, git, older, newer, beside } = start();
    const state = () => [git('show-ref', '--head'), git('status', '--porcelain')];
    const before = state();
    expect(await ask(context, undefined, [newer, older, beside, gone])).toEqual([true, false, false, false]);
    expect(state()).toEqual(before);
  });

  test('a descendant that was fetched without its history is still found', async () => {
    const { context, git, newer } = start();
    git('fetch', '--depth=1', 'origin', newer);
    expect(await ask(context, undefined, [newer])).toEqual([true]);
  });

  test('a remote that cannot be reached rejects', async () => {
    const { context, git, newer, home } = start();
    git('remote', 'set-url', 'origin', join(home, 'away'));
    await expect(ask(context, undefined, [newer])).rejects.toThrow(/"git fetch" failed.*5 tries/);
  });
});
