import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { directorySite, Machine } from '../../support/machine.ts';
import { describeTree, expectSameTree, scratch } from '../../support/trees.ts';

const rolling = { update: 'on-change' } as const;
const time = 1_500_000_000;

/** Every file has the same size and time, as in packages from npm, so that stat alone tells none apart. */
function plantTree(machine: Machine): Machine {
  machine.write({
    'out/ballast': randomBytes(100_000),
    'out/a/x': 'ax',
    'out/a/y': 'ay',
    'out/b/x': 'bx',
    'out/b/y': 'by',
    'out/c/deep/z': 'cz',
  });
  fs.symlinkSync('a/x', machine.at('out/link'));
  fs.linkSync(machine.at('out/c/deep/z'), machine.at('out/twin'));
  return putTimesBack(machine);
}

function putTimesBack(machine: Machine): Machine {
  for (const name of Object.keys(describeTree(machine.at('out')))) {
    const path = join(machine.at('out'), name);
    if (fs.lstatSync(path).mtimeMs > (time + 1) * 1000) fs.lutimesSync(path, time, time);
  }
  return machine;
}

const edits: Record<string, (at: (name: string) => string) => void> = {
  'a rewrite of the same size': (at) => fs.writeFileSync(at('a/x'), 'AX'),
  'a new mode': (at) => fs.chmodSync(at('a/x'), 0o700),
  'a new mode of a folder': (at) => fs.chmodSync(at('c/deep'), 0o700),
  'an older time': (at) => fs.utimesSync(at('a/x'), 5, 5),
  'a new file': (at) => fs.writeFileSync(at('c/deep/new'), ''),
  'a removed file': (at) => fs.rmSync(at('a/y')),
  'a removed folder': (at) => fs.rmSync(at('b'), { recursive: true }),
  'a file that became a folder': (at) => {
    fs.rmSync(at('a/x'));
    fs.mkdirSync(at('a/x'));
    fs.writeFileSync(at('a/x/inside'), 'in');
  },
  'a folder that became a link': (at) => {
    fs.rmSync(at('a'), { recursive: true });
    fs.symlinkSync('b', at('a'));
  },
  'a changed link': (at) => {
    fs.rmSync(at('link'));
    fs.symlinkSync('b/x', at('link'));
  },
  'a file moved over another': (at) => fs.renameSync(at('b/x'), at('a/x')),
  'two folders swapped': (at) => {
    for (const [from, to] of ['at', 'ba', 'tb']) fs.renameSync(at(from), at(to));
  },
  'a write through a hard link': (at) => fs.writeFileSync(at('twin'), 'CZ'),
  'a hard link that became a copy': (at) => {
    fs.rmSync(at('twin'));
    fs.writeFileSync(at('twin'), 'cz');
  },
  'a new hard link': (at) => fs.linkSync(at('b/y'), at('a/also')),
  'a moved folder that holds one name of a linked file': (at) => fs.renameSync(at('c'), at('z')),
};

/** Ways for a machine to have the tree, each with other evidence about it. */
const beginnings: Record<string, (saver: Machine, machine: Machine) => Promise<Machine>> = {
  'right after a restore': async (_, machine) => (await machine.restore()) && machine,
  'after a restore onto the same tree': async (_, machine) => {
    await machine.restore();
    await setTimeout(30);
    await machine.restore();
    return machine;
  },
  'after a save': async (saver) => saver,
  'without a snapshot': async (_, machine) => {
    await machine.restore();
    fs.rmSync(machine.context.directories.cache, { recursive: true });
    return machine;
  },
};

async function begin(beginning: string) {
  const site = directorySite();
  const saver = plantTree(new Machine(site, rolling));
  // Lets the clock tick, so that the save's evidence counts.
  await setTimeout(30);
  await saver.save();
  return { site, saver, machine: await beginnings[beginning](saver, new Machine(site, rolling)) };
}

describe.skipIf(process.platform === 'win32').for(Object.keys(beginnings))('%s', (beginning) => {
  test('no change uploads nothing', async () => {
    const { machine } = await begin(beginning);
    expect(await machine.finish()).toMatchObject({ status: 'unchanged', files: 8 });
  });

  test.concurrent.for(Object.keys(edits))('a save sees %s, though every time is put back', async (edit) => {
    const { site, machine } = await begin(beginning);
    edits[edit]((name) => machine.at(`out/${name}`));
    expect(await putTimesBack(machine).finish()).toMatchObject({ status: 'saved', base: { key: 'k' } });
    const restorer = new Machine(site, rolling);
    await restorer.restore();
    expectSameTree(machine.at('out'), restorer.at('out'));
    expect((await machine.save()).status).toBe('unchanged');
  });

  test.concurrent.for(Object.keys(edits))('a restore undoes %s', async (edit) => {
    const { machine } = await begin(beginning);
    const before = describeTree(machine.at('out'));
    edits[edit]((name) => machine.at(`out/${name}`));
    const clean = edit === 'a file that became a folder';
    expect((await putTimesBack(machine).restore({ clean })).status).toBe('hit');
    const after = Object.entries(describeTree(machine.at('out'))).filter(([name]) => name in before);
    // Names that the entry does not have stay, and may be the first name of a linked file.
    const unlinked = (entries) =>
      Object.fromEntries(entries.map(([name, item]) => [name, { ...item, hardLinkTo: undefined }]));
    expectSameTree(unlinked(Object.entries(before)), unlinked(after));
    expect(fs.statSync(machine.at('out/twin')).ino).toBe(fs.statSync(machine.at('out/c/deep/z')).ino);
  });
});

describe.skipIf(process.platform !== 'linux')('a snapshot', () => {
  const bytesRead = () => Number(/rchar: (\d+)/.exec(fs.readFileSync('/proc/self/io', 'utf8'))[1]);

  test.for([
    ['after a restore onto the same tree', false],
    ['without a snapshot', true],
  ] as const)('%s: is an untouched file read? %s', async ([beginning, read]) => {
    const { machine } = await begin(beginning);
    const before = bytesRead();
    expect((await machine.write({ 'out/a/x': 'AX' }).finish()).status).toBe('saved');
    expect(bytesRead() - before > 100_000).toBe(read);
  });

  test('does not hide files that were there before the restore', async () => {
    const { site } = await begin('after a save');
    const machine = new Machine(site, rolling).write({ 'out/a/extra': 'mine' });
    await setTimeout(30);
    await machine.restore();
    expect(await machine.finish()).toMatchObject({ status: 'saved', files: 9 });
  });

  test('that is damaged is done without', async () => {
    const { machine } = await begin('right after a restore');
    execFileSync('sh', ['-c', 'truncate -s -8 *'], { cwd: join(machine.context.directories.cache, 'snapshots') });
    expect((await machine.finish()).status).toBe('unchanged');
  });

  test('does not hide what a later pattern takes back in', async () => {
    const options = { ...rolling, path: ['out', '!out/c', 'out/c/deep'] };
    const machine = plantTree(new Machine(directorySite(), options));
    await setTimeout(30);
    await machine.save();
    expect(await machine.write({ 'out/c/deep/new': '' }).save()).toMatchObject({ status: 'saved', files: 9 });
  });
});

test('a tree that is large enough for threads to check it', async () => {
  const site = directorySite();
  const files = Object.fromEntries(Array.from({ length: 17_000 }, (_, at) => [`out/${at % 50}/${at}`, `${at}`]));
  await new Machine(site, rolling).write(files).save();
  const machine = new Machine(site, rolling);
  await machine.restore();
  expect(await machine.write({ 'out/49/16999': 'other' }).finish()).toMatchObject({
    reason: expect.stringContaining('1 changed, 0 removed'),
  });
  // That save left the snapshot as it was, so it now tells of another entry than the key's.
  expect(await machine.save()).toMatchObject({ status: 'unchanged', files: 17_000 });
  expect(await machine.write({ 'out/0/0': 'x' }).restore()).toMatchObject({ status: 'hit', filesWritten: 1 });
});

test.skipIf(process.platform === 'win32')("a save sees a link that got its folder's inode", async ({ skip }) => {
  const { machine } = await begin('right after a restore');
  const { ino } = fs.lstatSync(machine.at('out/a'));
  fs.rmSync(machine.at('out/a'), { recursive: true });
  const spare = scratch();
  for (let tries = 0; tries < 5000 && !fs.existsSync(machine.at('out/a')); tries++) {
    const link = join(spare, `${tries}`);
    // The files of `b` have the names, sizes and times that those of `a` had.
    fs.symlinkSync('b', link);
    if (fs.lstatSync(link).ino === ino) fs.renameSync(link, machine.at('out/a'));
  }
  skip(!fs.existsSync(machine.at('out/a')), 'The file system did not give the inode out again.');
  expect(await putTimesBack(machine).finish()).toMatchObject({ status: 'saved', base: { key: 'k' } });
});
