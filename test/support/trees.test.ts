import { chmodSync, existsSync, linkSync, lutimesSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { describeTree, expectSameTree, scratch, writeTree } from './trees.ts';

describe('scratch folders', () => {
  const folders: string[] = [];

  test.concurrent.for([60, 1, 30])('outlive other tests that end within %i ms', async (wait) => {
    await setTimeout(1);
    const folder = writeTree(scratch(), { 'locked/file': 'x' });
    chmodSync(join(folder, 'locked'), 0o500);
    folders.push(folder);
    await setTimeout(wait);
    expect(existsSync(folder)).toBe(true);
  });

  test('are gone once their tests have ended', () => {
    expect(folders.map((folder) => existsSync(folder))).toEqual([false, false, false]);
  });
});

describe.skipIf(process.platform === 'win32')('comparing trees', () => {
  function tree(change = (_root: string) => {}) {
    const root = writeTree(scratch(), { a: 'same', b: 'same', 'empty/': '' });
    symlinkSync('a', join(root, 'link'));
    change(root);
    for (const name of Object.keys(describeTree(root))) lutimesSync(join(root, name), 1000, 1000);
    return root;
  }
  const replace = (path: string, make: (path: string) => void) => {
    rmSync(path);
    make(path);
  };

  test.for<[string, (root: string) => void]>([
    ['content', (root) => writeFileSync(join(root, 'a'), 'else')],
    ['mode', (root) => chmodSync(join(root, 'a'), 0o700)],
    ['link text', (root) => replace(join(root, 'link'), (path) => symlinkSync('b', path))],
    ['hard link', (root) => replace(join(root, 'b'), (path) => linkSync(join(root, 'a'), path))],
    ['missing folder', (root) => rmSync(join(root, 'empty'), { recursive: true })],
    ['extra file', (root) => writeFileSync(join(root, '__proto__'), '')],
  ])('notices a changed %s', ([, change]) => {
    expectSameTree(tree(), tree());
    expect(() => expectSameTree(tree(), tree(change))).toThrow(/the trees differ/);
  });

  test.for(['.', 'a', 'empty', 'link'])('lets the time of %s be a microsecond earlier, but never later', (name) => {
    const root = tree();
    const shifted = (nanoseconds: bigint) => {
      const description = describeTree(root);
      description[name].mtimeNs += nanoseconds;
      return description;
    };
    expectSameTree(root, shifted(-1000n));
    expect(() => expectSameTree(root, shifted(-1001n))).toThrow();
    expect(() => expectSameTree(root, shifted(1n))).toThrow();
  });

  test.skipIf(process.platform !== 'linux')('keeps names apart that are not UTF-8', () => {
    const root = scratch();
    for (const byte of [0xfe, 0xff]) writeFileSync(Buffer.concat([Buffer.from(`${root}/`), Buffer.of(byte)]), '');
    expect(Object.keys(describeTree(root))).toEqual(['.', '\\xfe', '\\xff']);
  });
});
