import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { mayMount, mount, tmpfs } from '../support/mounts.ts';
import { describeTree, expectSameTree, scratch } from '../support/trees.ts';
import { filesOf, forSegment, MiB, noise, partialFiles, savedScene, stagingIn, startStep } from './scene.ts';

const smallDisk = (options: string) => mount(scratch(), ...tmpfs(options));

describe.skipIf(!mayMount())('where a file system may be mounted', () => {
  test('a tree is restored, and saved again, on a disk of 1.2 times its size', async () => {
    await using scene = await savedScene();
    using disk = smallDisk(`size=${1.2 * 120 * 20_480}`);
    const machine = scene.machine({}, { workspace: disk.path, home: disk.path });
    const env = { TMPDIR: disk.path };
    Object.assign(machine.context.env, env);
    const step = async (half, key) =>
      JSON.parse((await startStep(half, scene.site, machine, ['--key', key]).result).stdout);
    expect((await step('restore', 'k')).caches).toMatchObject([{ status: 'hit' }]);
    expectSameTree(scene.original, machine.at('out'));
    expect(() => writeFileSync(machine.at('filler'), noise('filler', MiB))).toThrow('ENOSPC');
    expect((await step('save', 'again')).caches).toMatchObject([{ status: 'saved' }]);
  });

  test('a tree that does not fit is refused before it is downloaded', async () => {
    await using scene = await savedScene();
    using disk = smallDisk('size=1m');
    const machine = scene.machine({}, { workspace: disk.path }).write({ 'out/mine': 'mine' });
    const before = describeTree(disk.path);
    expect(await machine.restore()).toMatchObject({
      status: 'error',
      reason: expect.stringMatching(/it needs 2\.\d+ Mi?B in .*out, where .* is free/),
    });
    expect(scene.github.requestsOf('get-blob').filter(forSegment)).toEqual([]);
    expectSameTree(before, disk.path);
  });

  test.for(['bytes', 'inodes'])('a disk that runs out of %s during a restore is left as it was', async (what) => {
    await using scene = await savedScene();
    using disk = smallDisk(what === 'bytes' ? 'size=3m' : 'size=3m,nr_inodes=60');
    const machine = scene.machine({}, { workspace: disk.path }).write({ 'out/d0/f0': 'old' });
    const before = describeTree(machine.at('out'));
    const action = () => writeFileSync(machine.at('filler'), Buffer.alloc(what === 'bytes' ? 2 * MiB : 0));
    scene.github.fail('get-blob', { effect: 'run', action, when: forSegment });
    expect(await machine.restore()).toMatchObject({ status: 'error', reason: expect.stringContaining('ENOSPC') });
    expectSameTree(before, machine.at('out'));
    expect((await machine.finish()).status).toBe('skipped');
  });

  test('a full store keeps its entries and no part of the new one', async () => {
    using disk = smallDisk('size=1m');
    const site = directorySite(disk.path);
    await new Machine(site, { key: 'small' }).write({ 'out/a': 'a' }).save();
    const outcome = await new Machine(site).write(filesOf('large')).save();
    expect(outcome).toMatchObject({ status: 'error', reason: expect.stringMatching(/ENOSPC.*free some space/) });
    expect(outcome.failure).toBeUndefined();
    expect([entryFiles(site.store).length, partialFiles(site.store)]).toEqual([1, []]);
    expect((await new Machine(site, { key: 'small' }).restore()).status).toBe('hit');
  });

  test('a read-only store still restores, and a read-only target is an error', async () => {
    using disk = smallDisk('size=1m');
    const site = directorySite(disk.path);
    await new Machine(site).write({ 'out/a': 'a' }).save();
    execFileSync('mount', ['-o', 'remount,ro', disk.path]);
    expect(await new Machine(site).restore()).toMatchObject({ status: 'hit', warnings: [] });
    expect((await new Machine(site, { key: 'new' }).write({ 'out/a': 'a' }).save()).reason).toContain('EROFS');
    expect((await new Machine(site, {}, { workspace: disk.path }).restore()).reason).toContain('EROFS');
  });

  for (const [kind, how] of [
    ['another file system', () => tmpfs('size=8m,mode=755')],
    ['a volume of the same device', () => ['--bind', scratch()]],
  ] as const) {
    test.for([
      ['out', 'out'],
      ['out', 'out/d 1'],
      ['**/out', 'out'],
    ])(`"%s" is restored with ${kind} at %s`, async ([path, at]) => {
      const site = directorySite();
      const saver = new Machine(site, { path }).write({ 'out/a': 'a', 'out/d 1/b': 'b', 'out/d 1/c/d': 'd' });
      await saver.save();
      const machine = new Machine(site, { path });
      using _ = mount(machine.at(at), ...how());
      expect(await machine.restore()).toMatchObject({ status: 'hit', warnings: [] });
      expectSameTree(saver.at('out'), machine.at('out'));
    });
  }

  test('what a killed restore left in a mount point below the target is cleared', async () => {
    await using scene = await savedScene();
    const machine = scene.machine();
    using disk = mount(machine.at('out/d1'), ...tmpfs('size=8m,mode=755'));
    const step = startStep('restore', scene.site, machine);
    scene.github.fail('get-blob', { effect: 'run', action: () => step.process.kill('SIGKILL'), when: forSegment });
    await step.result;
    expect(readdirSync(disk.path)).toEqual([expect.stringContaining('staging')]);
    expect((await machine.restore()).status).toBe('hit');
    expect(stagingIn(machine.workspace)).toEqual([]);
    expectSameTree(join(scene.original, 'd1'), disk.path);
  });
});
