import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { gitHubScene } from '../../faults/scene.ts';
import { keysIn, onPull } from '../../prune/scene.ts';
import { pitlane } from '../../support/command.ts';
import { forge, plant } from '../../support/forge.ts';
import { directorySite, entryFiles, library, Machine } from '../../support/machine.ts';
import { mayMount, mount, tmpfs } from '../../support/mounts.ts';
import { onEveryStore } from '../../support/sites.ts';
import { expectSameTree, scratch } from '../../support/trees.ts';

const large = () => ({ 'out/large': randomBytes(100_000) });

/** Restores `from`, changes a file and saves the delta under `key`. */
async function deltaOn(site, from: string, key: string, options = {}, run = {}) {
  const machine = new Machine(site, { key, restoreKeys: from, ...options }, run);
  await machine.restore();
  expect((await machine.write({ 'out/small': key }).finish()).base).toBeDefined();
  return machine;
}

const fileOf = (site, key: string) => entryFiles(site.store).find((file) => file.includes(`/ok.${key}@`)) as string;
const command = (site, ...args: string[]) =>
  pitlane([...args, '--store', site.store, '--namespace', 'octo/app'], { cwd: scratch() });

describe('delete', () => {
  onEveryStore(({ start }) => {
    test('takes what rests on an entry with it, in any scope', async () => {
      await using site = await start();
      await new Machine(site, { key: 'old' }).write(large()).save();
      await new Machine(site, { key: 'other' }).write(large()).save();
      await deltaOn(site, 'old', 'current', { aliases: 'latest' });
      await deltaOn(site, 'old', 'topic', {}, onPull(7));
      const { entries, dependents = [] } = await library.remove(
        { ...site.options, key: 'old' },
        new Machine(site).context,
      );
      expect([entries.length, dependents.map(({ key }) => key).sort()]).toEqual([4, ['current', 'latest', 'topic']]);
      expect(await keysIn(site)).toEqual(['other']);
    });
  });

  test('names those keys, in a dry run too', async () => {
    const site = directorySite();
    await new Machine(site, { key: 'old' }).write(large()).save();
    await deltaOn(site, 'old', 'current');
    expect((await command(site, 'delete', 'old', '--dry-run')).stdout).toMatch(
      /without it:\n {2}"current" of branch main/,
    );
    expect(await keysIn(site)).toEqual(['current', 'old']);
  });

  test('does not let an alias fall back to the content that it had before', async () => {
    const site = directorySite();
    for (const key of ['v1', 'v2']) await new Machine(site, { key, aliases: 'latest' }).write(large()).save();
    await command(site, 'delete', 'v2');
    expect(await keysIn(site)).toEqual(['v1']);
  });

  test('does not name an alias that has moved on', async () => {
    const site = directorySite();
    for (const key of ['v1', 'v2']) await new Machine(site, { key, aliases: 'latest' }).write(large()).save();
    expect((await command(site, 'delete', 'v1')).stdout).not.toContain('without it');
    expect(await keysIn(site)).toEqual(['latest', 'v2']);
  });

  test('refuses where that would break a key that does not rest on the entry', async () => {
    const site = directorySite();
    await new Machine(site, { key: 'latest' }).write(large()).save();
    await deltaOn(site, 'latest', 'bystander');
    await new Machine(site, { key: 'v2', aliases: 'latest' }).write(large()).save();
    expect(await command(site, 'delete', 'v2')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('"bystander" of branch main would break too'),
    });
    expect(await keysIn(site)).toEqual(['bystander', 'latest', 'latest', 'v2']);
  });
});

describe('verify', () => {
  function alter(file: string, change: (bytes: Buffer) => void) {
    const bytes = fs.readFileSync(file);
    change(bytes);
    fs.writeFileSync(file, bytes);
  }

  async function damagedBase() {
    const site = directorySite();
    await new Machine(site, { key: 'old' }).write(large()).save();
    await deltaOn(site, 'old', 'current');
    alter(fileOf(site, 'old'), (bytes) => bytes.fill(0, 5000, 5010));
    return site;
  }

  test("fails a delta whose base's content is damaged", async () => {
    expect(await command(await damagedBase(), 'verify', 'current')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('"current" of branch main: its base cannot be used'),
    });
  });

  test('with --delete takes and names what rests on a damaged entry', async () => {
    const site = await damagedBase();
    expect((await command(site, 'verify', 'old', '--delete')).stdout).toContain(
      '"current" of branch main: its base is damaged',
    );
    expect(await keysIn(site)).toEqual([]);
  });

  test('with --delete leaves an entry of a newer format, and what rests on it', async () => {
    const site = directorySite();
    await new Machine(site, { key: 'future' }).write(large()).save();
    await deltaOn(site, 'future', 'current');
    alter(fileOf(site, 'future'), (bytes) => bytes.writeUInt32LE(99, bytes.length - 124 + 16));
    expect(await command(site, 'verify', '--delete')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('"future" of branch main was not checked, and stays: it is in format 99'),
    });
    expect(await keysIn(site)).toEqual(['current', 'future']);
  });
});

describe('a save publishes only what restores', () => {
  async function expectFullEntry(site, machine: Machine, saving: ReturnType<Machine['save']>, key: string) {
    expect((await saving).reason).toContain('a full entry');
    const fresh = new Machine(site, { key });
    expect(await fresh.restore()).toMatchObject({ status: 'hit', warnings: [] });
    expectSameTree(machine.at('out'), fresh.at('out'));
  }

  test('a base that only the local store still has does not count', async () => {
    const site = directorySite();
    const localStore = scratch();
    await new Machine(site, { key: 'k-1', localStore }).write(large()).save();
    const { workspace } = await deltaOn(site, 'k-1', 'k-2', { localStore });
    fs.rmSync(fileOf(site, 'k-1'));
    const machine = new Machine(site, { key: 'k-3', restoreKeys: 'k-', localStore }, { workspace });
    await expectFullEntry(site, machine, machine.write({ 'out/small': '3' }).save(), 'k-3');
  });

  test('nor does one that is deleted during the save', async () => {
    await using scene = await gitHubScene();
    await scene.machine({ key: 'k-1' }).write(large()).save();
    const machine = scene.machine({ key: 'k-2', restoreKeys: 'k-' });
    await machine.restore();
    const action = () => library.remove({ ...scene.site.options, key: 'k-1' }, machine.context);
    scene.github.fail('reserve', { effect: 'run', action });
    await expectFullEntry(scene.site, machine, machine.write({ 'out/small': 's' }).finish(), 'k-2');
  });

  test.skipIf(process.platform === 'win32')(
    'a delta or an alias that a restore would refuse gives way to a full entry',
    async () => {
      const site = directorySite();
      const file = { name: 'out/a', content: 'a'.repeat(500), mode: 0o644 };
      await plant(site, ['out'], await forge([{ name: 'out', kind: 'directory' }, file, file]));
      const machine = new Machine(site, { key: 'next', restoreKeys: 'k' }).write({ 'out/a': file.content });
      for (const name of ['out/a', 'out']) fs.utimesSync(machine.at(name), 1e9, 1e9);
      await expectFullEntry(site, machine, machine.save(), 'next');
    },
  );

  test.skipIf(!mayMount())('a tree that no entry can hold is an error, and leaves no entry', async () => {
    using disk = mount(scratch(), ...tmpfs('size=1m'));
    const site = directorySite();
    const machine = new Machine(site, {}, { workspace: disk.path }).write({ 'out/a': 'a' });
    fs.utimesSync(machine.at('out/a'), 1e9, 2 ** 41);
    expect(await machine.save()).toMatchObject({
      status: 'error',
      reason: expect.stringContaining('would not restore'),
    });
    expect(entryFiles(site.store)).toEqual([]);
  });
});
