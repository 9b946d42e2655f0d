import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pitlane } from '../support/command.ts';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { has, runtimes } from '../support/tools.ts';
import { describeTree, expectSameTree, scratch, writeTree } from '../support/trees.ts';
import { giveAway, isRoot, ordinaryUser, pitlaneAsUser } from '../support/unprivileged.ts';

const MiB = 1024 * 1024;
const onLinux = process.platform === 'linux';

async function roundTrip(prepare: (machine: Machine) => unknown, options = {}) {
  const site = directorySite();
  const saver = new Machine(site, options);
  await prepare(saver);
  const saved = await saver.save();
  const restorer = new Machine(site, options);
  expect([saved.status, (await restorer.restore()).status]).toEqual(['saved', 'hit']);
  return { site, saver, saved, restorer };
}

describe.skipIf(process.platform === 'win32')('what comes back', () => {
  test('a relative link keeps its text, and the command behind it runs', async () => {
    const { saver, restorer } = await roundTrip((machine) => {
      machine.write({ 'out/x/cli.js': '#!/bin/sh\necho ran\n', 'out/.bin/': '', 'out/empty/': '' });
      fs.chmodSync(machine.at('out/x/cli.js'), 0o755);
      fs.symlinkSync('../x/cli.js', machine.at('out/.bin/x'));
      fs.symlinkSync('/nowhere/at/all', machine.at('out/dangling'));
      fs.symlinkSync('..', machine.at('out/x/loop'));
    });
    expectSameTree(saver.at('out'), restorer.at('out'));
    expect(execFileSync(restorer.at('out/.bin/x'), { encoding: 'utf8' })).toBe('ran\n');
  });

  test('a file linked into fifteen of twenty folders is one inode again, every time', async () => {
    for (let round = 0; round < 10; round++) {
      const { saver, restorer } = await roundTrip((machine) => {
        for (let at = 0; at < 20; at++) machine.write({ [`out/${at}/own`]: `${at}` });
        machine.write({ 'out/9/shared': 'one' });
        for (let at = 0; at < 15; at++)
          if (at !== 9) fs.linkSync(machine.at('out/9/shared'), machine.at(`out/${at}/shared`));
      });
      expectSameTree(saver.at('out'), restorer.at('out'));
      expect(fs.statSync(restorer.at('out/0/shared')).nlink).toBe(15);
    }
  });

  test.skipIf(!onLinux)('every name that the file system allows', async () => {
    const names = [
      '-rf',
      'new\nline',
      'back\\slash',
      '*',
      '~',
      ' ',
      'é',
      'e\u0301',
      '\ufffd',
      '\ufeffx',
      '😀',
      'A',
      'a',
      'x'.repeat(255),
    ];
    const { saver, restorer } = await roundTrip((machine) => {
      machine.write(Object.fromEntries(names.map((name) => [`out/${name}/${name}`, name])));
      for (const bytes of [[0xff], [0xfe], [0xc3, 0xa9, 0xff], [0xed, 0xb2, 0x80]]) {
        const folder = Buffer.concat([Buffer.from(machine.at('out/é/')), Buffer.from(bytes)]);
        fs.mkdirSync(folder);
        fs.writeFileSync(Buffer.concat([folder, Buffer.from('/é')]), 'x');
        fs.symlinkSync(folder.subarray(-bytes.length - 3), Buffer.concat([folder, Buffer.from('/link')]));
      }
    });
    expectSameTree(saver.at('out'), restorer.at('out'));
  });

  test('permission bits whatever the umask, but never a set-id bit', async () => {
    const modes = [0o777, 0o666, 0o600, 0o444, 0o711];
    const { restorer } = await roundTrip((machine) => {
      for (const mode of [...modes, 0o6755])
        fs.chmodSync(machine.write({ [`out/${mode}`]: '' }).at(`out/${mode}`), mode);
      fs.chmodSync(machine.at('out'), 0o1777);
    });
    const modeOf = (name: string) => fs.statSync(restorer.at(name)).mode & 0o7777;
    expect([...modes, 0o6755].map((mode) => modeOf(`out/${mode}`))).toEqual([...modes, 0o755]);
    expect(modeOf('out')).toBe(0o1777);
  });

  for (const node of runtimes) {
    test.skipIf(node.missing || !onLinux)(
      `times within a microsecond and never later, on ${node.name}`,
      { tags: node.tags },
      async () => {
        const times = [
          '1700000000.647155753',
          '1700000000.999999999',
          '1700000000.123457000',
          '1700000000',
          '0',
          '-86400.5',
        ];
        const [from, to, store] = [scratch(), scratch(), scratch()];
        for (const time of times) {
          writeTree(from, { [`out/${time}/file`]: 'x' });
          fs.symlinkSync('file', join(from, 'out', time, 'link'));
          execFileSync('touch', ['-h', '-d', `@${time}`, 'file', 'link', '.'], { cwd: join(from, 'out', time) });
        }
        const flags = ['--path', 'out', '--key', 'k', '--store', store];
        await pitlane(['save', ...flags], { cwd: from, node: node.path });
        await pitlane(['restore', ...flags], { cwd: to, node: node.path });
        expectSameTree(join(from, 'out'), join(to, 'out'));
      },
    );
  }

  test.for([1, 19, 'none'] as const)(
    'files at and around the size of a segment, with compression %s',
    async (compression) => {
      const { saver, saved, restorer } = await roundTrip(
        (machine) => {
          for (const size of [0, 8 * MiB - 1, 8 * MiB, 8 * MiB + 1])
            machine.write({ [`out/${size}`]: Buffer.alloc(size, `${size}`) });
          machine.write({ 'out/random': randomBytes(16 * MiB) });
        },
        { compression },
      );
      expectSameTree(saver.at('out'), restorer.at('out'));
      expect(saved.bytesTransferred > saved.bytes).toBe(compression === 'none');
    },
  );

  test('a file with holes has the same bytes, and stays sparse', async () => {
    const { saver, restorer } = await roundTrip((machine) => {
      const file = fs.openSync(machine.write({ 'out/': '' }).at('out/image'), 'w');
      for (const offset of [0, 8 * MiB - 2, 30 * MiB]) fs.writeSync(file, 'data', offset);
      fs.ftruncateSync(file, 64 * MiB);
      fs.closeSync(file);
    });
    expectSameTree(saver.at('out'), restorer.at('out'));
    expect(fs.statSync(restorer.at('out/image')).blocks * 512).toBeLessThan(MiB);
  });

  test('sockets, pipes and devices are counted and named, and never opened', async () => {
    await using server = createServer();
    const { saved, restorer } = await roundTrip(async (machine) => {
      machine.write({ 'out/file': 'x' });
      await once(server.listen(machine.at('out/socket')), 'listening');
      execFileSync('mkfifo', [machine.at('out/pipe')]);
      if (isRoot && onLinux) execFileSync('mknod', [machine.at('out/device'), 'c', '1', '5']);
    });
    const reasons = [...(isRoot && onLinux ? ['a device'] : []), 'a named pipe', 'a socket'];
    expect(saved).toMatchObject({
      omittedCount: reasons.length,
      omitted: reasons.map((reason) => ({ reason })),
      warnings: [],
    });
    expect(fs.readdirSync(restorer.at('out'))).toEqual(['file']);
  });

  test('saving leaves the source as it was', async () => {
    const machine = new Machine(directorySite()).write({ 'out/a/b': 'x' });
    const before = describeTree(machine.workspace);
    await machine.save();
    expect(describeTree(machine.workspace)).toEqual(before);
  });

  test('a file that is being rewritten is stored whole or left out, never torn', async () => {
    const site = directorySite();
    const saver = new Machine(site).write({ 'out/calm': 'x', 'out/busy': Buffer.alloc(20 * MiB) });
    const script = `const fs = require('fs'), file = fs.openSync('out/busy', 'r+'); console.log('writing');
      for (let n = 1, end = Date.now() + 60000; Date.now() < end; n++) fs.writeSync(file, Buffer.alloc(${20 * MiB}, n), 0, ${20 * MiB}, 0);`;
    const writer = spawn(process.execPath, ['-e', script], { cwd: saver.workspace });
    await once(writer.stdout, 'data');
    const saved = await saver.save().finally(() => writer.kill());
    await once(writer, 'exit');
    const restorer = new Machine(site);
    await restorer.restore();
    expect(fs.readFileSync(restorer.at('out/calm'), 'utf8')).toBe('x');
    if (saved.omittedCount > 0) expect(saved.warnings[0]).toMatch(/out\/busy \(it kept changing/);
    else expect(new Set(fs.readFileSync(restorer.at('out/busy'))).size).toBe(1);
  });

  test('a file that changes once between the scan and its reading is read again', async () => {
    const site = directorySite();
    const saver = new Machine(site).write({ 'out/big': Buffer.alloc(100 * MiB, 'a') });
    let changed = false;
    const onProgress = () => {
      if (!changed) fs.writeFileSync(saver.at('out/big'), 'short now');
      changed = true;
    };
    expect(await saver.save({}, { onProgress })).toMatchObject({
      status: 'saved',
      omittedCount: 0,
      files: 1,
      bytes: 9,
    });
    const restorer = new Machine(site);
    await restorer.restore();
    expect(fs.readFileSync(restorer.at('out/big'), 'utf8')).toBe('short now');
  });

  test.skipIf(!has('tar') || !has('zstd'))('GNU tar opens an entry', async () => {
    const long = `out/${'folder-'.repeat(20)}/${'é'.repeat(100)}`;
    const { site, saver } = await roundTrip((machine) => {
      machine.write({ [long]: 'long', 'out/big': randomBytes(9 * MiB), 'out/empty/': '' });
      for (let at = 0; at < 2100; at++) machine.write({ [`out/many/${at}`]: `${at}` });
      fs.linkSync(machine.at(long), machine.at('out/hard'));
      fs.symlinkSync(long.slice(4), machine.at('out/soft'));
    });
    const target = scratch();
    execFileSync('tar', ['--zstd', '-xpf', entryFiles(site.store)[0], '-C', target]);
    const timeless = (root: string) =>
      Object.entries(describeTree(root)).map(([name, item]) => [name, { ...item, mtimeNs: 0n }]);
    expect(timeless(join(target, 'out'))).toEqual(timeless(saver.at('out')));
  });
});

describe.skipIf(process.platform === 'win32')('as an ordinary user', () => {
  function saved(files: Record<string, string>, prepare = (_root: string) => {}, user = ordinaryUser) {
    const store = scratch();
    const flags = ['--path', 'out', '--key', 'k', '--store', giveAway(store, user)];
    const from = giveAway(writeTree(scratch(), files), user);
    prepare(from);
    return { from, flags, outcome: pitlaneAsUser(['save', ...flags], from, user) };
  }

  test('read-only files in read-only folders are restored, and restored again on top', () => {
    const { from, flags } = saved({ 'out/mod@v1/a.go': 'a', 'out/mod@v1/sub/b.go': 'b' }, (root) => {
      for (const name of ['mod@v1/a.go', 'mod@v1/sub/b.go']) fs.chmodSync(join(root, 'out', name), 0o444);
      for (const name of ['mod@v1/sub', 'mod@v1', '']) fs.chmodSync(join(root, 'out', name), 0o555);
    });
    const to = giveAway(scratch());
    for (let round = 0; round < 2; round++) {
      expect(pitlaneAsUser(['restore', ...flags], to).status).toBe('hit');
      expectSameTree(join(from, 'out'), join(to, 'out'));
      const file = join(to, 'out/mod@v1/sub/b.go');
      fs.chmodSync(file, 0o644);
      fs.writeFileSync(file, 'B');
    }
    expect(fs.readdirSync(to)).toEqual(['out']);
  });

  test('unreadable paths are named, and the rest is saved', () => {
    const { outcome, flags } = saved({ 'out/a': 'a', 'out/locked/x': 'x', 'out/secret': 's' }, (root) => {
      fs.linkSync(join(root, 'out/secret'), join(root, 'out/twin'));
      for (const name of ['locked', 'secret']) fs.chmodSync(join(root, 'out', name), 0);
    });
    expect(outcome).toMatchObject({ status: 'saved', files: 1, omittedCount: 3 });
    expect(outcome.warnings).toEqual([
      expect.stringMatching(/out\/locked \(permission denied\) and 2 more.*exclude it in "path"/),
    ]);
    const to = giveAway(scratch());
    expect(pitlaneAsUser(['restore', ...flags], to).status).toBe('fallback');
    expect(fs.readdirSync(join(to, 'out'))).toEqual(['a']);
  });

  test.skipIf(!isRoot)("a writable target that is someone else's takes the files, and keeps its own mode", () => {
    const { flags } = saved({ 'out/a': 'a' });
    const to = writeTree(scratch(), { 'out/': '' });
    fs.chmodSync(to, 0o755);
    fs.chmodSync(join(to, 'out'), 0o777);
    expect(pitlaneAsUser(['restore', ...flags], to).status).toBe('hit');
    expect(fs.statSync(join(to, 'out/a')).uid).toBe(ordinaryUser);
    expect(fs.statSync(join(to, 'out')).mode & 0o777).toBe(0o777);
  });

  test.skipIf(!isRoot)('a folder that cannot be written undoes the whole restore', () => {
    const { flags } = saved({ 'out/a': 'new', 'out/b/': '', 'out/z/c': 'new' });
    const to = giveAway(writeTree(scratch(), { 'out/a': 'old', 'out/z/c': 'old' }));
    fs.chownSync(join(to, 'out/z'), 0, 0);
    const before = describeTree(join(to, 'out'));
    expect(pitlaneAsUser(['restore', ...flags], to)).toMatchObject({
      status: 'error',
      reason: expect.stringContaining('out/z/c'),
    });
    expectSameTree(before, join(to, 'out'));
  });

  test.skipIf(!isRoot)('files belong to whoever restores them', async () => {
    const { flags } = saved({ 'out/a': 'a' }, undefined, 1001430000);
    const to = scratch();
    await pitlane(['restore', ...flags], { cwd: to });
    expect(fs.statSync(join(to, 'out/a'))).toMatchObject({ uid: 0, gid: 0 });
  });
});
