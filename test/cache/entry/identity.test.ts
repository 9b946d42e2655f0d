import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { keysIn } from '../../prune/scene.ts';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { pitlane } from '../../support/command.ts';
import { cloneOf, git, repositoryWith } from '../../support/git.ts';
import { directorySite, library, Machine } from '../../support/machine.ts';
import { has } from '../../support/tools.ts';
import { scratch, textsIn, writeTree } from '../../support/trees.ts';

describe.skipIf(!has('git'))('the folder within the clone', () => {
  const origin = repositoryWith({ 'web/source': 'w', 'api/source': 'a' });
  function builder(env = {}) {
    const store = scratch();
    const HOME = scratch();
    return async (cwd: string, path = 'dist', more = {}) => {
      const build = `mkdir -p dist ~/tool && pwd | tee dist/from > ~/tool/from`;
      const flags = ['--path', path, '--key', 'dist-{{ commit }}', '--store', store, '--skip-on-hit', '--json'];
      const { stdout } = await pitlane(['run', ...flags, '--', 'sh', '-c', build], {
        cwd,
        env: { HOME, ...env, ...more },
      });
      return JSON.parse(stdout).caches[0];
    };
  }

  test('keeps the same command in two folders, and at the root, apart', async () => {
    const build = builder();
    const [first, second] = [cloneOf(origin), cloneOf(origin)];
    for (const folder of ['.', 'web', 'api']) expect((await build(join(first, folder))).status).toBe('miss');
    for (const folder of ['.', 'web', 'api']) {
      expect((await build(join(second, folder))).status).toBe('hit');
      expect(textsIn(join(second, folder, 'dist'))).toEqual({ from: `${join(first, folder)}\n` });
    }
  });

  test('is named by the explanation of the miss', async () => {
    const build = builder();
    const clone = cloneOf(origin);
    await build(join(clone, 'web'));
    expect((await build(join(clone, 'api'))).explanation.causes).toEqual([
      { kind: 'paths', text: expect.stringContaining('saved in web, and this run is in api') },
    ]);
  });

  test('plays no part for paths outside the workspace', async () => {
    const build = builder();
    const clone = cloneOf(origin);
    await build(join(clone, 'web'), '~/tool');
    expect((await build(join(clone, 'api'), '~/tool')).status).toBe('hit');
  });

  test("on GitHub, is the same wherever the run's repository is checked out, and differs for another repository", async () => {
    const run = {
      GITHUB_ACTIONS: 'true',
      GITHUB_REPOSITORY: 'octo/app',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: 'c',
    };
    const build = builder(run);
    const first = cloneOf(origin);
    await build(first, 'dist', { GITHUB_WORKSPACE: first });
    const GITHUB_WORKSPACE = scratch();
    for (const name of ['app', 'tools']) {
      git(GITHUB_WORKSPACE, 'clone', origin, name);
      git(join(GITHUB_WORKSPACE, name), 'remote', 'set-url', 'origin', `https://github.com/octo/${name}`);
    }
    expect((await build(join(GITHUB_WORKSPACE, 'app'), 'dist', { GITHUB_WORKSPACE })).status).toBe('hit');
    expect((await build(join(GITHUB_WORKSPACE, 'tools'), 'dist', { GITHUB_WORKSPACE })).status).toBe('miss');
  });
});

describe('two workflows of one name, each with a job "build"', () => {
  const inWorkflow = (file: string) => ({ GITHUB_WORKFLOW_REF: `octo/app/.github/workflows/${file}@refs/heads/main` });
  async function build(github, file: string, inputs) {
    const job = new Job({ github, env: { ...inWorkflow(file), CCACHE_DIR: 'out' } });
    const { outputs } = await job.uses('.', inputs);
    const found = textsIn(job.workspace)['out/from'];
    writeTree(job.workspace, { 'out/from': file });
    await job.finish();
    return { hit: outputs['cache-hit'] === 'true' && found, key: outputs['cache-primary-key'] };
  }

  test.for([{ path: 'out' }, { preset: 'ccache' }])('each get their own files with %j', async (inputs) => {
    await using github = await startGitHub();
    const hits: unknown[] = [];
    for (const file of ['ci.yml', 'docs.yml', 'ci.yml', 'docs.yml']) hits.push((await build(github, file, inputs)).hit);
    expect(hits).toEqual([false, false, 'ci.yml', 'docs.yml']);
  });

  test('share a cache that has a name', async () => {
    await using github = await startGitHub();
    await build(github, 'ci.yml', { path: 'out', name: 'build' });
    expect((await build(github, 'docs.yml', { path: 'out', name: 'build' })).hit).toBe('ci.yml');
    // That is the key of an earlier release's default, but no entry of that release.
    expect(await build(github, 'docs.yml', { path: 'out' })).toEqual({
      hit: false,
      key: `build-${process.platform.replace('darwin', 'macos')}-${process.arch}@docs.yml`,
    });
  });
});

describe('families', () => {
  const [hash1, hash2] = ['1a'.repeat(32), '2b'.repeat(32)];
  const literal = (key: string, restoreKeys = 'Linux-deps-') => ({ key, restoreKeys });

  /** Whether the second save, told to keep one entry, deletes the first. */
  async function replaces(first, second, runs = [{}, {}]) {
    const site = directorySite();
    for (const [at, options] of [first, second].entries()) {
      const locks = { lock: `${at}`, 'web/lock': `w${at}`, 'api/lock': `a${at}` };
      await new Machine(site, { ...options, keep: 1 }, runs[at])
        .write({ ...locks, 'out/a': `${at}`.repeat(at + 1) })
        .save();
    }
    return (await keysIn(site)).length === 1;
  }

  test.for([
    [literal(`Linux-deps-web-${hash1}`), literal(`Linux-deps-web-${hash2}`)],
    [literal('Linux-deps-9000000001'), literal('Linux-deps-9000000002')],
    [literal('Linux-deps-41'), literal('Linux-deps-42')],
    [literal('Linux-deps-2026-11-30T23:59:01Z'), literal('Linux-deps-2026-12-01T00:00:07Z')],
    [{ key: 'npm-{{ checksum "web/lock" }}' }, { key: 'npm-{{ checksum "./web/lock" }}' }],
  ])('%j is replaced by %j', async ([first, second]) => {
    expect(await replaces(first, second)).toBe(true);
  });

  test.for([
    [literal(`Linux-deps-web-${hash1}`), literal(`Linux-deps-api-${hash2}`)],
    [literal(`Linux-deps-18-${hash1}`), literal(`Linux-deps-20-${hash2}`)],
    [literal('Linux-deps-fe'), literal('Linux-deps-be')],
    [{ key: 'npm-{{ checksum "web/lock" }}' }, { key: 'npm-{{ checksum "api/lock" }}' }],
    [{ key: 'npm-{{ checksum "lock" }}' }, { key: 'npm-{{ commit }}' }],
    [{ key: 'npm-@file:web/lock@' }, { key: 'npm-@file:api/lock@' }],
  ])('%j is not replaced by %j', async ([first, second]) => {
    expect(await replaces(first, second)).toBe(false);
  });

  test('the workflow tells literal keys apart, and the folder the files of a checksum', async () => {
    const keys = [literal(`Linux-deps-${hash1}`), literal(`Linux-deps-${hash2}`)];
    expect(await replaces(keys[0], keys[1], [{ workflowFile: 'a.yml' }, { workflowFile: 'b.yml' }])).toBe(false);
    const familyIn = async (folder: string) => {
      const { context } = new Machine(directorySite(), {}, { folder }).write({ lock: 'l' });
      return (await library.keys({ path: '~/.npm', key: 'npm-{{ checksum "lock" }}' }, context))[0].family;
    };
    expect(await familyIn('web')).not.toBe(await familyIn('api'));
  });

  test('aliases of different names do not replace each other', async () => {
    const site = directorySite();
    const later = (hours: number) => ({ now: () => Date.now() + hours * 3_600_000 });
    for (const [at, aliases] of ['staging', 'production'].entries()) {
      await new Machine(site, { key: 'site-{{ commit }}', aliases, keep: 1 }, later(2 * at))
        .write({ 'out/a': aliases })
        .save();
    }
    const machine = new Machine(site, { key: 'staging' });
    await machine.restore();
    expect(textsIn(machine.workspace)).toEqual({ 'out/a': 'staging' });
  });
});
