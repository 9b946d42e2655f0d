import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { directoriesOf } from '../../src/platforms/directories.ts';
import { repositoryOf } from '../../src/platforms/git/remote.ts';
import { readContext } from '../../src/platforms/read-context.ts';
import { isDefaultBranch } from '../../src/platforms/run.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const machine = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_ALLOW_PROTOCOL: 'file' };

function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  return execFileSync('git', [...identity, ...args], { cwd, env: machine, encoding: 'utf8', stdio: 'pipe' }).trim();
}

let commits = 0;
function commit(cwd) {
  git(cwd, 'commit', '--allow-empty', '-m', `commit ${++commits}`);
  return git(cwd, 'rev-parse', 'HEAD');
}

function repository(branch = 'main') {
  const cwd = scratch();
  git(cwd, 'init', '-b', branch);
  commit(cwd);
  return cwd;
}

function clone(origin) {
  const cwd = scratch();
  git(cwd, 'clone', origin, '.');
  return cwd;
}

function onGitHub(event, ref, { payload = { repository: { default_branch: 'main' } }, env, ...rest } = {}) {
  const folder = writeTree(scratch(), { 'event.json': JSON.stringify(payload) });
  const run = { GITHUB_EVENT_NAME: event, GITHUB_REF: ref, GITHUB_EVENT_PATH: join(folder, 'event.json') };
  return readContext({ cwd: folder, env: { ...machine, GITHUB_ACTIONS: 'true', ...run, ...env }, ...rest });
}

function onBuildkite(env, cwd = scratch()) {
  const usual = { BUILDKITE_BRANCH: 'main', BUILDKITE_PIPELINE_DEFAULT_BRANCH: 'main', BUILDKITE_SOURCE: 'webhook' };
  return readContext({
    cwd,
    env: { ...machine, BUILDKITE: 'true', BUILDKITE_PULL_REQUEST: 'false', ...usual, ...env },
  });
}

const locally = (cwd, overrides) => readContext({ cwd, env: machine, overrides });
const writesDefaultBranch = (context) => isDefaultBranch(context) && context.readOnly === undefined;

describe('on GitHub', () => {
  test('a push is described by its environment', async () => {
    const env = {
      GITHUB_SERVER_URL: 'https://git.example.com',
      GITHUB_REPOSITORY: 'Octo/App',
      GITHUB_SHA: 'abc',
      GITHUB_WORKFLOW: 'Build, Test',
      GITHUB_JOB: 'unit',
      GITHUB_RUN_ID: '77',
      GITHUB_RUN_NUMBER: '5',
      GITHUB_RUN_ATTEMPT: '2',
      GITHUB_WORKSPACE: '/elsewhere',
    };
    const cwd = scratch();
    expect(await onGitHub('push', 'refs/heads/fix/a,b', { env, cwd })).toMatchObject({
      platform: 'github',
      repository: 'git.example.com/octo/app',
      namespace: 'octo/app',
      branch: 'fix/a,b',
      defaultBranch: 'main',
      commit: 'abc',
      workflow: 'Build, Test',
      job: 'unit',
      build: '77',
      buildNumber: '5',
      attempt: 2,
      readOnly: undefined,
      directories: { workspace: cwd },
    });
  });

  test.for(['push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'delete'])(
    '%s writes the default branch',
    async (event) => expect(writesDefaultBranch(await onGitHub(event, 'refs/heads/main'))).toBe(true),
  );

  test.for(['pull_request_target', 'workflow_run', 'issue_comment', 'issues', 'an_event_of_tomorrow'])(
    '%s only reads, and not what a pull request wrote',
    async (event) => {
      const payload = { repository: { default_branch: 'main' }, pull_request: { number: 7, head: { ref: 'topic' } } };
      const context = await onGitHub(event, 'refs/heads/main', { payload, env: { GITHUB_HEAD_REF: 'topic' } });
      expect(context).toMatchObject({ branch: 'main', pullRequest: undefined, readOnly: `it was started by ${event}` });
    },
  );

  test('pull_request_target only reads on any other branch too', async () => {
    expect((await onGitHub('pull_request_target', 'refs/heads/release')).readOnly).toContain('pull_request_target');
  });

  test("a fork's branch called main is its pull request", async () => {
    const env = { GITHUB_HEAD_REF: 'main', GITHUB_BASE_REF: 'next' };
    const context = await onGitHub('pull_request', 'refs/pull/7/merge', { env });
    expect(context).toMatchObject({ branch: 'main', pullRequest: { number: 7, baseBranch: 'next' } });
    expect([isDefaultBranch(context), context.readOnly]).toEqual([false, undefined]);
  });

  test('a review finds its branches in the payload', async () => {
    const payload = { pull_request: { head: { ref: 'topic' }, base: { ref: 'next' } } };
    const context = await onGitHub('pull_request_review', 'refs/pull/7/merge', { payload });
    expect(context).toMatchObject({ branch: 'topic', pullRequest: { number: 7, baseBranch: 'next' } });
  });

  test.for(['refs/heads/main', 'main', 'refs/heads/release'])('a merged pull request on %s only reads', async (ref) => {
    expect((await onGitHub('pull_request', ref)).readOnly).toBe('it was started by a pull request that is closed');
  });

  test('a tag called main is a tag', async () => {
    const context = await onGitHub('release', 'refs/tags/main');
    expect([context.tag, isDefaultBranch(context), context.readOnly]).toEqual(['main', false, undefined]);
  });

  test('a merge queue writes its own branch', async () => {
    const branch = 'gh-readonly-queue/main/pr-7-abc';
    expect(await onGitHub('merge_group', `refs/heads/${branch}`)).toMatchObject({ branch, readOnly: undefined });
  });

  test('a schedule knows the default branch that its payload lacks', async () => {
    const context = await onGitHub('schedule', 'refs/heads/trunk', { payload: { schedule: '0 0 * * *' } });
    expect([context.defaultBranch, writesDefaultBranch(context)]).toEqual(['trunk', true]);
  });

  test('trust does not rest on the event file', async () => {
    const env = { GITHUB_EVENT_PATH: join(scratch(), 'absent.json'), GITHUB_HEAD_REF: 'main' };
    expect((await onGitHub('pull_request', 'refs/pull/7/merge', { env })).pullRequest?.number).toBe(7);
    expect((await onGitHub('issue_comment', 'refs/heads/trunk', { env })).readOnly).toContain('issue_comment');
  });

  test('a run without a ref only reads', async () => {
    expect((await onGitHub('push', undefined)).readOnly).toContain('GITHUB_REF');
  });

  test('no override makes a pull request or a read-only run the default branch', async () => {
    const overrides = { branch: 'main', defaultBranch: 'main' };
    expect(writesDefaultBranch(await onGitHub('pull_request', 'refs/pull/7/merge', { overrides }))).toBe(false);
    expect(writesDefaultBranch(await onGitHub('workflow_run', 'refs/heads/main', { overrides }))).toBe(false);
  });

  test.skipIf(!has('git'))('a manual run writes the default branch only with a commit of it checked out', async () => {
    const cwd = repository();
    const older = git(cwd, 'rev-parse', 'HEAD');
    const env = { GITHUB_SHA: commit(cwd) };
    const manual = () => onGitHub('workflow_dispatch', 'refs/heads/main', { cwd, env });
    expect(writesDefaultBranch(await manual())).toBe(true);
    git(cwd, 'checkout', older);
    expect(writesDefaultBranch(await manual())).toBe(true);
    commit(cwd);
    expect((await manual()).readOnly).toContain('could not confirm that the checked-out commit is on main');
  });
});

describe('on Buildkite', () => {
  test('a build is described by its environment', async () => {
    const context = await onBuildkite({
      BUILDKITE_REPO: 'git@github.com:Octo/App.git',
      BUILDKITE_ORGANIZATION_SLUG: 'acme',
      BUILDKITE_PIPELINE_SLUG: 'web',
      BUILDKITE_LABEL: ':jest: Test',
      BUILDKITE_BUILD_ID: 'uuid',
      BUILDKITE_BUILD_NUMBER: '12',
      BUILDKITE_RETRY_COUNT: '1',
    });
    expect(context).toMatchObject({
      platform: 'buildkite',
      repository: 'github.com/octo/app',
      namespace: 'acme/web',
      workflow: 'web',
      job: ':jest: Test',
      build: 'uuid',
      buildNumber: '12',
      attempt: 2,
    });
    expect(writesDefaultBranch(context)).toBe(true);
  });

  test("neither a fork's main nor a tag called main is the default branch", async () => {
    const fork = await onBuildkite({ BUILDKITE_PULL_REQUEST: '7', BUILDKITE_PULL_REQUEST_BASE_BRANCH: 'next' });
    expect([fork.pullRequest, isDefaultBranch(fork)]).toEqual([{ number: 7, baseBranch: 'next' }, false]);
    const tagged = await onBuildkite({ BUILDKITE_TAG: 'main' });
    expect([tagged.tag, isDefaultBranch(tagged)]).toEqual(['main', false]);
  });

  test.for(['ui', 'api', 'trigger_job', 'schedule'])(
    'a build from %s only reads if git cannot tell',
    async (source) => {
      expect((await onBuildkite({ BUILDKITE_SOURCE: source })).readOnly).toContain('git could not confirm');
      expect((await onBuildkite({ BUILDKITE_SOURCE: source, BUILDKITE_BRANCH: 'topic' })).readOnly).toBeUndefined();
    },
  );

  test.skipIf(!has('git'))('a manual build writes the default branch only if its commit is on it', async () => {
    const origin = repository();
    const cwd = clone(origin);
    const manual = () => onBuildkite({ BUILDKITE_SOURCE: 'ui', BUILDKITE_COMMIT: 'HEAD' }, cwd);
    expect(await manual()).toMatchObject({ commit: git(cwd, 'rev-parse', 'HEAD') });
    expect(writesDefaultBranch(await manual())).toBe(true);

    // As on a persistent agent: fetched by id, so that origin/main stays behind.
    git(cwd, 'fetch', 'origin', commit(origin));
    git(cwd, 'checkout', 'FETCH_HEAD');
    expect(writesDefaultBranch(await manual())).toBe(true);

    commit(cwd);
    expect(writesDefaultBranch(await manual())).toBe(false);
  });

  test.skipIf(!has('git'))('a scheduled build on a reused checkout writes though main has moved on', async () => {
    const origin = repository();
    const cwd = clone(origin);
    git(cwd, 'fetch', 'origin', commit(origin));
    git(cwd, 'checkout', 'FETCH_HEAD');
    commit(origin);
    const refs = git(cwd, 'for-each-ref');
    expect(writesDefaultBranch(await onBuildkite({ BUILDKITE_SOURCE: 'schedule' }, cwd))).toBe(true);
    expect(git(cwd, 'for-each-ref')).toBe(refs);
  });

  test.for([
    ['is main', {}, true],
    ['of a fork is a pull request', { BUILDKITE_PULL_REQUEST_REPO: 'https://github.com/other/app.git' }, false],
    ['of an unknown repository is a pull request', { BUILDKITE_PULL_REQUEST_REPO: '' }, false],
    ['is a pull request where its merge is built', { BUILDKITE_PULL_REQUEST_USING_MERGE_REFSPEC: 'true' }, false],
  ] as const)('main, as the head of a pull request into production, %s', async ([, more, isMain]) => {
    const context = await onBuildkite({
      BUILDKITE_REPO: 'git@github.com:octo/app.git',
      BUILDKITE_PULL_REQUEST: '7',
      BUILDKITE_PULL_REQUEST_BASE_BRANCH: 'production',
      BUILDKITE_PULL_REQUEST_REPO: 'git://github.com/octo/app.git',
      ...more,
    });
    expect([writesDefaultBranch(context), context.pullRequest === undefined]).toEqual([isMain, isMain]);
  });
});

describe('elsewhere', () => {
  test('outside a repository it is branch main', async () => {
    const context = await locally(scratch());
    expect([context.platform, context.namespace, writesDefaultBranch(context)]).toEqual(['local', 'default', true]);
  });

  test('overrides replace what was found', async () => {
    const overrides = { branch: 'topic', defaultBranch: 'trunk', commit: 'abc', pullRequest: 3 };
    expect(await locally(scratch(), overrides)).toMatchObject({ ...overrides, pullRequest: { number: 3 } });
  });

  describe.skipIf(!has('git'))('in a repository', () => {
    test('git names the branch, the default branch and the remote, from a subfolder too', async () => {
      const cwd = writeTree(clone(repository('trunk')), { 'app/': '' });
      git(cwd, 'remote', 'set-url', 'origin', 'https://user:secret@example.invalid/Octo/App.git');
      git(cwd, 'checkout', '-b', 'fix/a');
      expect(await locally(join(cwd, 'app'))).toMatchObject({
        repository: 'example.invalid/octo/app',
        namespace: 'octo/app',
        branch: 'fix/a',
        defaultBranch: 'trunk',
        commit: git(cwd, 'rev-parse', 'HEAD'),
        directories: { workspace: join(cwd, 'app') },
      });
    });

    test('clones of a folder share a namespace that another project does not', async () => {
      const origin = repository('master');
      const copy = clone(origin);
      commit(copy);
      const [first, second, other] = await Promise.all([origin, copy, repository()].map((cwd) => locally(cwd)));
      expect([second.namespace, first.defaultBranch]).toEqual([first.namespace, 'master']);
      expect(other.namespace).not.toBe(first.namespace);
    });

    test('a detached commit is its tag, or no real branch', async () => {
      const cwd = repository();
      git(cwd, 'checkout', '--detach');
      expect((await locally(cwd)).branch).toBe('HEAD');
      git(cwd, 'tag', 'v1');
      expect(await locally(cwd)).toMatchObject({ branch: 'v1', tag: 'v1' });
      expect(isDefaultBranch(await locally(cwd, { branch: 'main' }))).toBe(true);
    });

    test('no commit yet, and no git installed, are not errors', async () => {
      const cwd = scratch();
      git(cwd, 'init', '-b', 'start');
      expect(await locally(cwd)).toMatchObject({ branch: 'start', commit: '', namespace: 'default' });
      expect(await readContext({ cwd, env: { PATH: scratch() } })).toMatchObject({
        branch: 'start',
        readOnly: 'git is not installed',
      });
    });
  });
});

test.for([
  'https://github.com/Octo/App',
  'https://x-access-token:secret@github.com/octo/app.git/',
  'git://github.com/octo/app.git',
  'git@github.com:octo/app.git',
  'github.com:/octo/app',
  'ssh://git@ssh.github.com:443/octo/app.git',
])('%s is the same repository', (remote) => expect(repositoryOf(remote)).toBe('github.com/octo/app'));

test.for(['', '/srv/app.git', '../app', './a:b', 'file:///srv/app', 'C:\\src\\app', 'C:/src/app'])(
  '"%s" is no hosted repository',
  (remote) => expect(repositoryOf(remote)).toBeUndefined(),
);

test.for([
  ['linux', { HOME: '/h' }, '/h/.cache/pitlane'],
  ['linux', { HOME: '/h', XDG_CACHE_HOME: '/x' }, '/x/pitlane'],
  ['linux', { HOME: '/h', XDG_CACHE_HOME: 'relative' }, '/h/.cache/pitlane'],
  ['darwin', { HOME: '/h' }, '/h/Library/Caches/pitlane'],
  ['win32', { USERPROFILE: 'C:\\u', LOCALAPPDATA: 'D:\\local' }, 'D:\\local\\pitlane'],
])('the cache folder on %s with %o', ([os, env, cache]) => expect(directoriesOf('/w', env, os).cache).toBe(cache));
