import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from '../support/command.ts';
import { has } from '../support/tools.ts';
import { scratch } from '../support/trees.ts';
import {
  branch,
  cloneWith,
  listed,
  onPull,
  permissions,
  plant,
  pull,
  startDirectoryScene,
  startScene,
} from './scene.ts';

const yamlAt = (name: string) => parse(readFileSync(join(import.meta.dirname, '../..', name), 'utf8'));

async function busyRepository() {
  const scene = await startScene();
  scene.github.contents.pulls.set(1, 'open').set(2, 'closed');
  plant(scene.github, [
    listed('npm-main', { size: 6000 }),
    listed('npm-open', { scope: pull(1) }),
    listed('npm-closed', { scope: pull(2), size: 3000 }),
    listed('<b>npm', { scope: branch('gone') }),
  ]);
  return scene;
}

describe.concurrent('the action', () => {
  const example = yamlAt('examples/github/prune.yml');
  const step = example.jobs.prune.steps[0];

  test.for([
    ['a schedule', { event: 'schedule' }],
    ['a push', { event: 'push' }],
    ['a deleted branch', { event: 'delete' }],
    ["a merged pull request, whose ref is main's", { event: 'pull_request', ref: 'refs/heads/main' }],
    ['a pull request closed unmerged', { event: 'pull_request', ref: 'refs/pull/2/merge' }],
  ] as const)("the example's step is right on %s", async ([, run]) => {
    await using scene = await busyRepository();
    const { github } = scene;
    const result = await new Job({ github, ...run }).uses('action/prune', {
      ...step.with,
      token: github.token(example.permissions),
    });
    expect(result).toMatchObject({
      exitCode: 0,
      warnings: [],
      outputs: { status: 'complete', deleted: '2', freed: '3100' },
    });
    expect(await scene.keys()).toEqual(['npm-main', 'npm-open']);
  });

  test('shows what went and why, and the space as bars', async () => {
    await using scene = await busyRepository();
    const { log, summary } = await new Job({ github: scene.github }).uses('action/prune', {
      token: scene.github.token(permissions),
    });
    expect(log).toContain('Pruned 2 entries: 3.1 kB freed, 6.1 kB kept');
    expect(log).toMatch(/npm-closed +pull request 2 +3 kB +its pull request is closed/);
    expect(log).toMatch(/branch main +6 kB +6 kB +█{24}\n +pull request 2 +3 kB +0 B +░{12}\n/);
    expect(summary).toContain(`<code>${'█'.repeat(16)}${'░'.repeat(8)}</code>`);
    expect(summary).toContain('&#60;b&#62;npm');
  });

  test.for([
    ['fails', 'octo/app', { exitCode: 1, errors: [expect.stringContaining('"actions: write"')] }],
    [
      'only warns for a fork',
      'stranger/app',
      { exitCode: 0, warnings: [expect.stringContaining("fork's pull request")] },
    ],
  ] as const)('without the permission it %s', async ([, source, expected]) => {
    await using scene = await busyRepository();
    const { github } = scene;
    const job = new Job({
      github,
      ref: 'refs/pull/2/merge',
      payload: { pull_request: { head: { repo: { full_name: source } } } },
    });
    const result = await job.uses('action/prune', { token: github.token({ ...permissions, actions: 'read' }) });
    expect(result).toMatchObject({ ...expected, outputs: { status: 'incomplete', deleted: '0' } });
  });
});

describe.concurrent('the command', () => {
  test.skipIf(!has('git'))("prunes GitHub's store from a laptop, and exits with 1 if anything is left", async () => {
    await using scene = await busyRepository();
    const { github } = scene;
    const { clone, git } = cloneWith([]);
    git(clone, 'remote', 'set-url', 'origin', 'git@github.com:octo/app.git');
    // The remote is only a name: git may speak no protocol.
    const env = { GITHUB_API_URL: github.url, GIT_ALLOW_PROTOCOL: 'none' };
    const run = (granted) =>
      pitlane(['prune', '--store', 'github', '--json'], {
        cwd: clone,
        env: { ...env, GH_TOKEN: github.token(granted) },
      });
    const refused = await run({ ...permissions, actions: 'read' });
    expect([refused.code, JSON.parse(refused.stdout).left.length, refused.stderr]).toEqual([
      1,
      2,
      expect.stringContaining('"actions: write"'),
    ]);
    expect((await run(permissions)).code).toBe(0);
    expect(await scene.keys()).toEqual(['npm-main', 'npm-open']);
  });

  test('refuses to keep nothing', async () => {
    expect(await pitlane(['prune', '--keep', '0'], { cwd: scratch() })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--keep'),
    });
  });
});

describe.concurrent('the plugin', () => {
  const fits = new Ajv({ strictTypes: false }).compile(yamlAt('plugin.yml').configuration);

  test('prunes as the example has it, and annotates the job', async () => {
    await using scene = await startDirectoryScene();
    const { github } = scene;
    github.contents.pulls.set(2, 'closed');
    await Promise.all([scene.save('main'), scene.save('closed', onPull(2))]);
    const [configuration] = Object.values<object>(yamlAt('examples/buildkite/prune.yml').steps[0].plugins[0]);
    expect(fits(configuration)).toBe(true);
    const env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: github.token(permissions) };
    const job = await new Agent().run({ plugins: [plugin({ ...configuration, ...scene.site.options })], env });
    expect(job).toMatchObject({
      exitStatus: 0,
      groups: [expect.stringMatching(/^Pruned /)],
      annotations: [{ style: 'info' }],
    });
    expect(job.annotations[0].body).toContain('its pull request is closed');
    expect(await scene.keys()).toEqual(['main']);
  });

  test('beside a cache it prunes after the save', async () => {
    const plugins = [plugin({ store: scratch(), path: 'out', prune: true })];
    const job = await new Agent().run({ plugins, command: 'mkdir out; echo a > out/a' });
    expect([job.exitStatus, job.groups.join('\n')]).toEqual([
      0,
      expect.stringMatching(/^Cache miss .*\nSaved .*\nPruned .*$/),
    ]);
  });

  test('fails the job if pruning is incomplete', async () => {
    const store = join(scratch(), 'file');
    writeFileSync(store, '');
    const job = await new Agent().run({ plugins: [plugin({ prune: { store } })] });
    expect(job).toMatchObject({
      exitStatus: 2,
      log: expect.stringContaining('Pruning is incomplete'),
      annotations: [{ style: 'error' }],
    });
  });

  test.for([
    [{ prune: { 'max-ag': '1d' } }, 'Did you mean "max-age"?'],
    [{ prun: true }, 'Did you mean "prune"?'],
    [{ prune: 'weekly' }, 'takes a map of options'],
  ] as const)('refuses %j before the command', async ([configuration, words]) => {
    const job = await new Agent().run({ plugins: [plugin(configuration)] });
    expect([job.exitStatus, job.env, job.log, fits(configuration)]).toEqual([
      2,
      undefined,
      expect.stringContaining(words),
      false,
    ]);
  });
});
