import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pitlane } from '../support/command.ts';
import { directorySite, Machine } from '../support/machine.ts';
import { describeTree, expectSameTree, scratch, writeTree } from '../support/trees.ts';

const filesIn = (root: string) =>
  Object.entries(describeTree(root)).flatMap(([name, { kind }]) => (kind === 'directory' ? [] : [name]));

describe('patterns', () => {
  const tree = [
    '.hidden/a.zip',
    'app/(group)/[id].js',
    'node_modules/a',
    'out/a.txt',
    'out/deep/b.zip',
    'out/tmp/keep/y',
    'out/tmp/x',
    'packages/p/node_modules/b',
    'packages/p/src',
    '{a,b}',
  ];

  test.for<[string[], string[]]>([
    [
      ['out', '!out/tmp'],
      ['out/a.txt', 'out/deep/b.zip'],
    ],
    [
      ['out', '!out/**/*.zip'],
      ['out/a.txt', 'out/tmp/keep/y', 'out/tmp/x'],
    ],
    [
      ['out', '!out/tmp', 'out/tmp/keep', '!**/*.zip'],
      ['out/a.txt', 'out/tmp/keep/y'],
    ],
    [['**/node_modules'], ['node_modules/a', 'packages/p/node_modules/b']],
    [['**/*.zip'], ['.hidden/a.zip', 'out/deep/b.zip']],
    [['out/*/'], ['out/deep/b.zip', 'out/tmp/keep/y', 'out/tmp/x']],
    [['out/?.tx[s-u]', '# a comment', 'absent'], ['out/a.txt']],
    [['out/[!at]*'], ['out/deep/b.zip']],
    [
      ['{a,b}', 'app/(g*)/*'],
      ['app/(group)/[id].js', '{a,b}'],
    ],
    [['out/deep', 'out/deep/b.zip', './out/../out/deep/'], ['out/deep/b.zip']],
    [['.'], tree],
  ])('%j selects what actions/cache means by it', async ([path, expected]) => {
    const site = directorySite();
    await new Machine(site, { path }).write(Object.fromEntries(tree.map((name) => [name, name]))).save();
    const restorer = new Machine(site, { path });
    expect((await restorer.restore()).status).toBe('hit');
    expect(filesIn(restorer.workspace)).toEqual(expected);
  });

  test('a store inside a cached folder is not saved into itself', async () => {
    const saver = new Machine({ options: { store: 'out/store' } }).write({ 'out/a': 'a' });
    await saver.save();
    expect(await saver.save({ key: 'second' })).toMatchObject({ status: 'saved', files: 1 });
  });
});

test('names follow the home directory and the workspace when those move, and absolute paths stay put', async () => {
  const site = directorySite();
  const fixed = join(scratch(), 'x');
  const path = ['~/.m2', 'out', '../beside', fixed, './~'];
  const saver = new Machine(site, { path }, { workspace: join(scratch(), 'w') });
  saver.write({ 'out/a': 'workspace', '../beside/b': 'beside', '~/c': 'tilde' });
  writeTree(saver.home, { '.m2/d': 'home' });
  const before = describeTree(writeTree(fixed, { e: 'fixed' }));
  await saver.save();
  fs.rmSync(fixed, { recursive: true });

  const restorer = new Machine(site, { path }, { workspace: writeTree(join(scratch(), 'much/deeper/w'), {}) });
  expect((await restorer.restore()).status).toBe('hit');
  for (const name of ['out', '../beside', '~']) expectSameTree(saver.at(name), restorer.at(name));
  expectSameTree(join(saver.home, '.m2'), join(restorer.home, '.m2'));
  expectSameTree(before, fixed);
});

describe('what an entry is filed under', () => {
  test('equivalent spellings of the paths find it, and other paths do not', async () => {
    const site = directorySite();
    await new Machine(site, { path: ['out', '~/.npm'] }).write({ 'out/a': 'a' }).save();
    const status = async (path: (machine: Machine) => string[]) => {
      const machine = new Machine(site);
      return (await machine.restore({ path: path(machine) })).status;
    };
    expect(await status(() => ['~/.npm/', './out/'])).toBe('hit');
    expect(await status((machine) => [machine.at('out'), join(machine.home, '.npm')])).toBe('hit');
    expect(await status(() => ['out'])).toBe('miss');
    expect(await status(() => ['out', '~/.npm', '!out/b'])).toBe('miss');
  });

  test('Windows keeps to itself unless enableCrossOsArchive is set', async () => {
    const site = directorySite();
    await new Machine(site, {}, { os: 'linux' }).write({ 'out/a': 'a' }).save();
    expect((await new Machine(site, {}, { os: 'win32' }).restore()).status).toBe('miss');
    expect((await new Machine(site, { enableCrossOsArchive: true }, { os: 'win32' }).restore()).status).toBe('hit');
  });

  test('no installed program plays a part', async () => {
    const flags = ['--path', 'out', '--key', 'k', '--store', scratch()];
    const [from, to] = [writeTree(scratch(), { 'out/a': 'a' }), scratch()];
    await pitlane(['save', ...flags], { cwd: from });
    await pitlane(['restore', ...flags], { cwd: to, env: { PATH: scratch() } });
    expectSameTree(join(from, 'out'), join(to, 'out'));
  });
});

describe.skipIf(process.platform === 'win32')('over what is there', () => {
  test('files are replaced whatever their kind, and others are left', async () => {
    const site = directorySite();
    const saver = new Machine(site).write({
      'out/same': 's',
      'out/differs': 'new',
      'out/was-folder': 'f',
      'out/was-file/x': 'x',
    });
    await saver.save();
    const restorer = new Machine(site);
    restorer.write({
      'out/same': 's',
      'out/differs': 'old',
      'out/was-folder/': '',
      'out/was-file': 'f',
      'out/extra': 'e',
    });
    expect((await restorer.restore()).status).toBe('hit');
    const { extra, ...rest } = describeTree(restorer.at('out'));
    expect(extra.kind).toBe('file');
    expectSameTree(saver.at('out'), rest);
  });

  test('a link that the user put on the way to a path is followed', async () => {
    const site = directorySite();
    const path = ['cache/tool'];
    await new Machine(site, { path }).write({ 'cache/tool/a': 'a' }).save();
    const restorer = new Machine(site, { path });
    const volume = scratch();
    fs.symlinkSync(volume, restorer.at('cache'));
    await restorer.restore();
    expect(filesIn(volume)).toEqual(['tool/a']);
  });

  test('caches that overlap, or share a parent that is missing, are restored side by side', async () => {
    const site = directorySite();
    const caches = [{ path: 'new/a' }, { path: 'new/b' }, { path: 'new' }];
    const saver = new Machine(site, { caches }).write({ 'new/a/1': '1', 'new/b/2': '2', 'new/3': '3' });
    await saver.save();
    const restorer = new Machine(site, { caches });
    await restorer.restore();
    expect(filesIn(restorer.workspace)).toEqual(['new/3', 'new/a/1', 'new/b/2']);
  });
});
