/** @module-tag long */
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { directorySite, Machine } from '../support/machine.ts';
import { seeded } from '../support/seed.ts';
import { describeTree, expectSameTree } from '../support/trees.ts';

const name = fc
  .oneof(fc.constantFrom('a', 'b', 'c'), fc.string({ unit: 'binary', minLength: 1, maxLength: 40 }))
  .filter((text) => !/[/\0]/.test(text) && text !== '.' && text !== '..');
const time = fc.double({ min: 0, max: 4e9, noNaN: true });
const mode = (needed: number) => fc.integer({ min: 0, max: 0o777 }).map((bits) => bits | needed);
const size = fc.oneof(
  { weight: 60, arbitrary: fc.nat(2000) },
  { weight: 1, arbitrary: fc.integer({ min: 3e6, max: 18e6 }) },
);

const { folder } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 4, withCrossShrink: true },
    { weight: 4, arbitrary: fc.record({ fill: fc.uint8Array({ minLength: 1 }), size, mode: mode(0o400), time }) },
    { weight: 1, arbitrary: fc.record({ target: name, time }) },
    { weight: 1, arbitrary: fc.record({ twin: fc.nat() }) },
    { weight: 2, arbitrary: tie('folder') },
  ),
  folder: fc.record({ children: fc.dictionary(name, tie('node'), { maxKeys: 6 }), mode: mode(0o500), time }),
}));

function build(path: string, node, files: string[]): void {
  if ('twin' in node) {
    if (files.length > 0) fs.linkSync(files[node.twin % files.length], path);
    return;
  }
  if (node.children) {
    fs.mkdirSync(path);
    for (const [base, child] of Object.entries(node.children)) build(join(path, base), child, files);
  } else if (node.target) fs.symlinkSync(node.target, path);
  else {
    fs.writeFileSync(path, Buffer.alloc(node.size, node.fill));
    files.push(path);
  }
  if (!node.target) fs.chmodSync(path, node.mode);
  fs.lutimesSync(path, node.time, node.time);
}

test.skipIf(process.platform !== 'linux')('any tree comes back as it was saved, also on top of any other', async () => {
  const property = fc.asyncProperty(folder, folder, async (tree, other) => {
    const site = directorySite();
    const [saver, empty, occupied] = [1, 2, 3].map(() => new Machine(site));
    build(saver.write({ 'out/seed': '' }).at('out/tree'), tree, []);
    build(occupied.write({ 'out/': '' }).at('out/tree'), other, []);
    expect(await saver.save()).toMatchObject({ status: 'saved', omittedCount: 0 });
    const saved = describeTree(saver.at('out'));

    expect((await empty.restore()).status).toBe('hit');
    expectSameTree(saved, empty.at('out'));
    const before = describeTree(occupied.at('out'));
    const liesBelowFile = (path: string) =>
      Object.hasOwn(saved, dirname(path)) && saved[dirname(path)].kind !== 'directory';
    if (Object.keys(before).some(liesBelowFile)) {
      expect((await occupied.restore()).status).toBe('miss');
      expectSameTree(before, occupied.at('out'));
    } else {
      expect((await occupied.restore()).status).toBe('hit');
      const both = Object.entries(describeTree(occupied.at('out')));
      expectSameTree(saved, Object.fromEntries(both.filter(([path]) => Object.hasOwn(saved, path))));
    }
    expect((await occupied.restore({ clean: true })).status).toBe('hit');
    expectSameTree(saved, occupied.at('out'));
  });
  await fc.assert(property, seeded(60));
});
