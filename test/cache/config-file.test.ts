/** `.pitlane.yml` on each front, through the bundles. What the file may hold is in test/options/config-file.test.ts. */

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect } from 'vitest';
import { test } from '../action/fixtures.ts';
import { Agent, otherPlugin, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { cleanEnvironment, copyCommandTo, pitlane } from '../support/command.ts';
import { library } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const file = `caches:
  - name: deps
    path: deps
    key: deps-{{ checksum "lock" }}
  - path: out
`;
const project = {
  '.git/config': '[remote "origin"]\n\turl = https://github.com/octo/app.git\n',
  '.git/HEAD': 'ref: refs/heads/main\n',
  '.pitlane.yml': file,
  lock: '1',
  'web/lock': 'another',
};
const built = { 'deps/a': 'a', 'out/b': 'b' };
const rewritten = { '.pitlane.yml': 'caches:\n  - path: web\n', lock: '2' };

const checkout = (more = {}, folder = scratch()) => writeTree(folder, { ...project, ...more });
const hasBuilt = (folder: string) => Object.keys(built).map((name) => existsSync(join(folder, name)));
const asMain = ['--namespace', 'octo/app', '--branch', 'main', '--default-branch', 'main'];

describe.concurrent('the action', () => {
  for (const engine of ['native', 'toolkit']) {
    const name = `saves what it restored in a checkout below the workspace, on the ${engine} engine`;
    test.skipIf(engine === 'toolkit' && !has('tar'))(name, async ({ github }) => {
      const first = new Job({ github });
      const app = checkout({}, join(first.workspace, 'app'));
      const missed = await first.uses('.', { engine });
      expect(missed.outputs['cache-hit']).toBeUndefined();
      writeTree(app, { ...built, ...rewritten });
      expect(await first.finish()).toMatchObject([{ exitCode: 0, warnings: [] }]);

      const second = new Job({ github, workspace: checkout(), env: { GITHUB_JOB: 'another' } });
      const { outputs } = await second.uses('action/restore', { engine });
      expect(outputs['cache-hit']).toBe('true');
      expect(JSON.parse(outputs.report).caches).toMatchObject([
        { name: 'deps', engine, configFile: '.pitlane.yml' },
        { name: 'out', engine, configFile: '.pitlane.yml' },
      ]);
      expect(hasBuilt(second.workspace)).toEqual([true, true]);
    });
  }

  test("saves one cache in a step of its own, under the restore's key", async ({ github }) => {
    const job = new Job({ github, workspace: checkout() });
    const key = (await job.uses('action/restore', { only: 'deps' })).outputs['cache-primary-key'];
    writeTree(job.workspace, { ...built, lock: '2' });
    const { outputs } = await job.uses('action/save', { only: 'deps', key });
    expect(JSON.parse(outputs.report).caches).toMatchObject([{ name: 'deps', key, status: 'saved' }]);
  });
});

describe.concurrent.skipIf(!has('bash'))('the plugin', () => {
  const build = 'cd "$BUILDKITE_BUILD_CHECKOUT_PATH"; mkdir deps out; echo a >deps/a; echo b >out/b; rm .pitlane.yml';

  test('saves from a subfolder after the file is gone, and the command restores that', async () => {
    const store = scratch();
    const plugins = [otherPlugin({ environment: 'cd web' }), plugin({ store, namespace: 'octo/app' })];
    const job = await new Agent().run({ plugins, checkout: checkout(), command: build });
    expect([job.exitStatus, job.env.PITLANE_STATUS]).toEqual([0, 'miss']);
    expect(job.log).toContain('../.pitlane.yml');

    const laptop = checkout();
    await pitlane(['restore', '--store', store, ...asMain], { cwd: laptop });
    expect(hasBuilt(laptop)).toEqual([true, true]);
  });

  test('keeps the file for an entry that only saves, and reads none for one that only prunes', async () => {
    const store = scratch();
    const plugins = [plugin({ store, restore: false, only: 'out' }), plugin({ store, prune: { 'dry-run': true } })];
    const job = await new Agent().run({ plugins, checkout: checkout(), command: build });
    expect(job.groups.toSorted()).toEqual(
      [/^Nothing is restored/, /^Saved out /, /^Would prune/].map((line) => expect.stringMatching(line)),
    );
    expect(readdirSync(store, { recursive: true }).filter((name) => name.includes('@'))).toEqual([
      expect.stringContaining('ok.out-'),
    ]);
  });
});

describe.concurrent('the command', () => {
  test('runs in its own folder, where a relative store starts too', async () => {
    const root = checkout(built);
    const inWeb = async (...args: string[]) => (await pitlane(args, { cwd: join(root, 'web') })).stdout;
    const script = 'fs.rmSync("../.pitlane.yml"); fs.writeFileSync("ran", "")';
    await inWeb('run', '--store', './store', ...asMain, '--', process.execPath, '-e', script);
    expect(existsSync(join(root, 'web/ran'))).toBe(true);

    writeTree(root, { '.pitlane.yml': '}{' });
    const { entries } = JSON.parse(await inWeb('list', '--store', './store', '--namespace', 'octo/app', '--json'));
    expect(entries).toHaveLength(2);

    writeTree(root, { '.pitlane.yml': file });
    const { caches } = JSON.parse(await inWeb('explain', '--store', './store', '--only', 'deps', '--json', ...asMain));
    expect(caches).toMatchObject([{ status: 'hit', configFile: '../.pitlane.yml' }]);
  });

  test("key prints the file's keys, or a template that it is given", async () => {
    const cwd = join(checkout(), 'web');
    const printed = async (...args: string[]) => (await pitlane(['key', ...args], { cwd })).stdout;
    const [all, given, picked] = await Promise.all([printed(), printed('k'), printed('{{ id }}', '--only', 'out')]);
    expect([all, given, picked]).toEqual([expect.stringMatching(/^deps-\w{32}\nout-.*\n$/), 'k\n', 'out\n']);
  });

  test('needs the YAML parser only once it has found a file', () => {
    const command = copyCommandTo(scratch());
    const chunks = readdirSync(dirname(command)).filter((name) => name.endsWith('.js'));
    const paths = chunks.map((name) => join(dirname(command), name));
    for (const path of paths) if (readFileSync(path, 'utf8').includes('YAMLParseError')) rmSync(path);
    const statusIn = (cwd: string) =>
      spawnSync(process.execPath, [command, 'key'], { cwd, env: cleanEnvironment() }).status;
    expect([statusIn(writeTree(scratch(), { 'Cargo.lock': '' })), statusIn(checkout())]).toEqual([0, 1]);
  });
});

describe('the library', () => {
  const contextIn = (cwd: string) =>
    library.readContext({ env: cleanEnvironment(), cwd, overrides: { branch: 'main' } });

  test('hands the file to the save, as JSON', async () => {
    const root = checkout();
    const context = await contextIn(join(root, 'web'));
    const { handover } = await library.restore({}, context);
    writeTree(root, { ...built, ...rewritten });
    const { caches } = await library.save({}, context, { handover: JSON.parse(JSON.stringify(handover)) });
    expect(caches.map(({ name, status }) => `${name} ${status}`)).toEqual(['deps saved', 'out saved']);

    writeTree(root, project);
    expect(await library.keys({ only: 'deps' }, context)).toMatchObject([{ key: caches[0].key }]);
  });

  test('does not take up a file that appears after the restore', async () => {
    const root = writeTree(scratch(), { 'Cargo.lock': '' });
    const context = await contextIn(root);
    const { handover } = await library.restore({}, context);
    writeTree(root, { ...built, '.pitlane.yml': file });
    const { caches } = await library.save({}, context, { handover });
    expect(caches.map(({ name, configFile }) => configFile ?? name)).toEqual(['cargo', 'cargo-target']);
  });
});
