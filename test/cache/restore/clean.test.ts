import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Agent, pitlane as plugin } from '../../stand-ins/agent/index.ts';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { pitlane } from '../../support/command.ts';
import { cloneOf, commit, repositoryWith } from '../../support/git.ts';
import { directorySite, Machine } from '../../support/machine.ts';
import { mayMount, mount, overlay, tmpfs } from '../../support/mounts.ts';
import { has } from '../../support/tools.ts';
import { describeTree, expectSameTree, scratch, textsIn, writeTree } from '../../support/trees.ts';
import { giveAway, isRoot, pitlaneAsUser } from '../../support/unprivileged.ts';

const older = { 'out/a/index.js': 'a1', 'out/a/node_modules/b/index.js': 'b1', 'out/db': 'd1', 'out/db-wal': 'w' };
const newer = { 'out/a/index.js': 'a2', 'out/b/index.js': 'b2', 'out/db': 'd2' };

async function savedTwice(options = {}) {
  const site = directorySite();
  await new Machine(site, { ...options, key: 'older' }).write(older).save();
  const saver = new Machine(site, options).write(newer);
  await saver.save();
  return { site, original: saver.at('out') };
}

test('without it, the files of an earlier entry stay, and the report counts them and no others', async () => {
  const { site } = await savedTwice();
  const machine = new Machine(site);
  await machine.restore({ key: 'older' });
  machine.write({ 'out/mine': 'mine' });
  const flags = ['--path', 'out', '--key', 'k', '--store', site.store, '--namespace', 'octo/app', '--json'];
  const { stdout, stderr } = await pitlane(['restore', ...flags], {
    cwd: machine.workspace,
    env: { HOME: machine.home },
  });
  expect(JSON.parse(stdout).caches).toMatchObject([{ status: 'hit', filesLeftOver: 2 }]);
  expect(stderr).toContain('2 files of an earlier entry, which "clean" would delete');
  expect(textsIn(machine.workspace)).toEqual({ ...older, ...newer, 'out/mine': 'mine' });
});

test('with it, the tree is exactly the entry, down to the times of folders', async () => {
  const { site, original } = await savedTwice();
  const machine = new Machine(site, { clean: true });
  await machine.restore({ key: 'older' });
  machine.write({ 'out/mine': 'mine', 'out/empty/': '', beside: 'b' });
  expect(await machine.restore()).toMatchObject({ status: 'hit', filesRemoved: 6, warnings: [] });
  expectSameTree(original, machine.at('out'));
  expect(fs.readdirSync(machine.workspace)).toEqual(['beside', 'out']);
});

test('it works through the action and the plugin', async () => {
  await using github = await startGitHub();
  const inputs = { path: 'out', key: 'k', clean: true };
  await new Job({ github, workspace: writeTree(scratch(), newer) }).uses('action/save', inputs);
  const job = new Job({ github, workspace: writeTree(scratch(), older) });
  await job.uses('.', inputs);
  const agent = new Agent();
  await agent.run({ plugins: [plugin(inputs)], checkout: writeTree(scratch(), newer) });
  const { checkout } = await agent.run({ plugins: [plugin(inputs)], checkout: writeTree(scratch(), older) });
  expect([textsIn(job.workspace), textsIn(checkout)]).toEqual([newer, newer]);
});

test.skipIf(!has('tar'))('it works under the toolkit engine, and on a miss removes nothing', async () => {
  await using github = await startGitHub();
  const inputs = { path: 'out', key: 'k', engine: 'toolkit' };
  const job = new Job({ github, workspace: writeTree(scratch(), older) });
  await job.uses('action/restore', { ...inputs, clean: true });
  expect(textsIn(job.workspace)).toEqual(older);
  await new Job({ github, workspace: writeTree(scratch(), newer) }).uses('action/save', inputs);
  expect((await job.uses('action/restore', { ...inputs, clean: true })).outputs['cache-hit']).toBe('true');
  expect(textsIn(job.workspace)).toEqual(newer);
});

test('what is excluded stays, with the folders that hold it, and a wildcard reaches what the entry lacks', async () => {
  const path = ['**/out', '!**/*.log'];
  const { site } = await savedTwice({ path });
  const spared = { 'out/gone/deep/build.log': 'l', 'other/source': 's' };
  const machine = new Machine(site, { path, clean: true }).write({ ...spared, 'out/gone/x': 'x', 'other/out/y': 'y' });
  await machine.restore();
  expect(textsIn(machine.workspace)).toEqual({ ...newer, ...spared });
  expect(fs.readdirSync(machine.at('other'))).toEqual(['source']);
});

test.for([{ key: 'absent' }, { lookupOnly: true }, { warm: true }])('with %j it removes nothing', async (options) => {
  const { site } = await savedTwice();
  const machine = new Machine(site, { clean: true, ...options }).write(older);
  await machine.restore();
  expect(textsIn(machine.workspace)).toEqual(older);
});

test.skipIf(process.platform === 'win32')('it removes a link and nothing behind it', async () => {
  const { site } = await savedTwice();
  const machine = new Machine(site, { clean: true }).write({ 'out/': '' });
  const outside = writeTree(scratch(), { mine: 'mine' });
  for (const name of ['out/stale', 'out/a']) fs.symlinkSync(outside, machine.at(name));
  await machine.restore();
  expect([textsIn(machine.workspace), textsIn(outside)]).toEqual([newer, { mine: 'mine' }]);
});

describe('it refuses', () => {
  test.for(['.', '*', '**', './.*', '..', '~', '~/*', '/', '/*'])('the path %s', async (path) => {
    const machine = new Machine(directorySite(), { path, clean: true });
    await expect(machine.restore()).rejects.toMatchObject({
      name: 'ConfigurationError',
      message: expect.stringMatching(/^"clean" would delete files throughout the /),
    });
  });

  test.skipIf(process.platform === 'win32')('a link to the home directory', async () => {
    const machine = new Machine(directorySite(), { clean: true });
    fs.symlinkSync(machine.home, machine.at('out'));
    await expect(machine.restore()).rejects.toThrow('throughout the home directory');
  });

  test('a named folder that holds a clone', async () => {
    const { site } = await savedTwice();
    const machine = new Machine(site, { clean: true }).write({ 'out/.git/HEAD': 'h', 'out/work': 'w' });
    const before = describeTree(machine.workspace);
    expect(await machine.restore()).toMatchObject({ status: 'error', reason: expect.stringContaining('the checkout') });
    expectSameTree(before, machine.workspace);
  });
});

test.skipIf(!has('git'))('after a fallback it spares tracked files', async () => {
  const { site } = await savedTwice();
  const origin = repositoryWith({});
  commit(origin, { 'out/tracked': 't' });
  const machine = new Machine(site, { key: 'other', restoreKeys: 'k', clean: true }, { workspace: cloneOf(origin) });
  await machine.write({ 'out/stale': 's' }).restore();
  expect(Object.keys(textsIn(machine.at('out')))).toEqual(['a/index.js', 'b/index.js', 'db', 'tracked']);
});

describe.skipIf(process.platform === 'win32')('as an ordinary user', () => {
  function restoreOver(prepare: (workspace: string) => void) {
    const flags = ['--path', 'out', '--key', 'k', '--store', giveAway(scratch())];
    pitlaneAsUser(['save', ...flags], giveAway(writeTree(scratch(), newer)));
    const workspace = giveAway(writeTree(scratch(), older));
    prepare(workspace);
    return { outcome: pitlaneAsUser(['restore', ...flags, '--clean'], workspace), workspace };
  }

  test('it removes from read-only folders', () => {
    const { outcome, workspace } = restoreOver((root) => {
      for (const name of ['out/a/node_modules/b', 'out/a/node_modules', 'out/a']) fs.chmodSync(join(root, name), 0o555);
    });
    expect([outcome.status, textsIn(workspace)]).toEqual(['hit', newer]);
  });

  test.skipIf(!isRoot)('a file that cannot be removed makes it no exact hit', () => {
    const { outcome } = restoreOver((root) => fs.chownSync(join(root, 'out/a/node_modules/b'), 0, 0));
    expect(outcome).toMatchObject({
      status: 'fallback',
      warnings: [expect.stringMatching(/could not remove .*b\/index.js \(permission denied\)/)],
    });
  });
});

describe.skipIf(!mayMount())('with mounts', () => {
  test.for(['another file system', 'a volume of the same device'])('it does not enter %s', async (kind) => {
    const { site } = await savedTwice();
    const machine = new Machine(site, { clean: true }).write(older);
    using volume = mount(
      machine.at('out/stale/volume'),
      ...(kind === 'another file system' ? tmpfs('size=1m') : ['--bind', scratch()]),
    );
    writeTree(volume.path, { data: 'mine' });
    expect((await machine.restore()).warnings).toEqual([expect.stringContaining('nothing from the mount point')]);
    expect(textsIn(machine.workspace)).toEqual({ ...newer, 'out/stale/volume/data': 'mine' });
  });

  test('it cleans a volume that is the named path', async () => {
    const { site, original } = await savedTwice();
    const machine = new Machine(site, { clean: true });
    using _ = mount(machine.at('out'), ...tmpfs('size=8m,mode=755'));
    expect(await machine.write(older).restore()).toMatchObject({ status: 'hit', warnings: [] });
    expectSameTree(original, machine.at('out'));
  });

  test.skipIf(!mayMount(overlay(scratch())))("it works on the folders of an image's layer", async () => {
    const { site, original } = await savedTwice();
    const { 'out/db': _, ...rest } = older;
    using layered = mount(scratch(), ...overlay(writeTree(scratch(), { ...rest, 'out/db/was-a-folder/x': 'x' })));
    const machine = new Machine(site, { clean: true }, { workspace: layered.path });
    expect(await machine.restore()).toMatchObject({ status: 'hit', warnings: [] });
    expectSameTree(original, machine.at('out'));
  });
});
