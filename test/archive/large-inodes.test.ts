/** NTFS and layered file systems have inode numbers that neither a double nor a signed integer can hold. */
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { directorySite, Machine } from '../support/machine.ts';
import { mayMount, mount, tmpfs } from '../support/mounts.ts';
import { scratch, textsIn, writeTree } from '../support/trees.ts';

/** With `xino`, the number of a file's layer goes into the highest bits of its inode. */
function layeredOver(lower: string) {
  const options = `lowerdir=${lower},upperdir=${scratch()},workdir=${scratch()},xino=on`;
  return mount(scratch(), '-t', 'overlay', '-o', options, 'overlay');
}

describe.skipIf(!mayMount())('with inodes of 2⁶³ and more', () => {
  const files = { 'out/a': 'one', 'out/b': 'two' };
  const isLarge = (path: string) => fs.statSync(path).ino >= 2 ** 63;

  test('files are saved', async ({ skip }) => {
    using lower = mount(scratch(), ...tmpfs('size=1m'));
    using layered = layeredOver(writeTree(lower.path, files));
    skip(!isLarge(join(layered.path, 'out/a')), 'This kernel gives small numbers.');
    const site = directorySite();
    expect(await new Machine(site, {}, { workspace: layered.path }).save()).toMatchObject({
      status: 'saved',
      warnings: [],
    });
    const restorer = new Machine(site);
    await restorer.restore();
    expect(textsIn(restorer.workspace)).toEqual(files);
  });

  test('two files are not taken for the two names of a hard link', async ({ skip }) => {
    const site = directorySite();
    const saver = new Machine(site).write({ 'out/a': 'one' });
    fs.linkSync(saver.at('out/a'), saver.at('out/b'));
    await saver.save();
    using lower = mount(scratch(), ...tmpfs('size=1m'));
    using layered = layeredOver(writeTree(lower.path, files));
    skip(!isLarge(join(layered.path, 'out/a')), 'This kernel gives small numbers.');
    expect((await new Machine(site, {}, { workspace: layered.path }).restore()).status).toBe('hit');
    expect(textsIn(layered.path)).toEqual({ 'out/a': 'one', 'out/b': 'one' });
  });
});
