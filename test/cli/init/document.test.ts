import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diffOf, writeChanges } from '../../../cli/init/changes.ts';
import { YamlFile } from '../../../cli/init/document.ts';
import { scratch, writeTree } from '../../support/trees.ts';

test.each([
  [
    'an item between others',
    'a:\n- x # one\n# two\n- y\n',
    (f) => f.insert(['a'], 1, { k: 1, l: 2 }),
    'a:\n- x # one\n- k: 1\n  l: 2\n# two\n- y\n',
  ],
  ['a first item', 'a:\n    -   x\n', (f) => f.insert(['a'], 0, 'w'), 'a:\n    - w\n    -   x\n'],
  ['an item among spaced ones', '- x\n\n- y', (f) => f.insert([], 2, 'z'), '- x\n\n- y\n\n- z'],
  ['an item after a block scalar', '- |\n  x\n\n# end\n', (f) => f.insert([], 1, 'y'), '- |\n  x\n- y\n\n# end\n'],
  ['an item of a flow list', 'a: [x,  y]\n', (f) => f.insert(['a'], 1, 'p, q'), "a: [x, 'p, q',  y]\n"],
  [
    'an item of an aliased list',
    'a: &l\n  - x\nb: *l\n',
    (f) => f.insert(['b'], 1, 'y'),
    'a: &l\n  - x\n  - y\nb: *l\n',
  ],
  ['a key before the first', '- a: 1\n', (f) => f.set([0], 'b', 2, { before: 'a' }), '- b: 2\n  a: 1\n'],
  ['a key after an empty value', 'a:\n  b:\nc: 1\n', (f) => f.set(['a'], 'd', 2), 'a:\n  b:\n  d: 2\nc: 1\n'],
  ['a key of a flow mapping', 'a: { b: 1 }\n', (f) => f.set(['a'], 'c', 'x\ny'), 'a: { b: 1, c: "x\\ny" }\n'],
  ['a key of an empty value', 'a: # why\nb: 1\n', (f) => f.set(['a'], 'c', 1), 'a: # why\n  c: 1\nb: 1\n'],
  ['a value that has an anchor', 'a: &v 1 # why\nb: *v\n', (f) => f.replace(['a'], [2]), 'a: &v # why\n  - 2\nb: *v\n'],
  ['a merged value', 'a: &m\n  k: 1\nb:\n  <<: *m\n', (f) => f.replace(['b', 'k'], 2), 'a: &m\n  k: 2\nb:\n  <<: *m\n'],
  ['the name of a key', 'a:   "1"\n', (f) => f.rename(['a'], 'b'), 'b:   "1"\n'],
  ['a removed key', 'a: 1\nb:\n  - 2\n# c\nc: 3\n', (f) => f.remove(['b']), 'a: 1\n# c\nc: 3\n'],
])('editing %s leaves every other byte', (_, before, edit, after) => {
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    const file = new YamlFile('f.yml', Buffer.from(before.replaceAll('\n', lineEnd)));
    edit(file);
    expect(String(file.change()?.after)).toBe(after.replaceAll('\n', lineEnd));
  }
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('marked %s stays so', (_, encode) => {
  const file = new YamlFile('f.yml', encode('\uFEFFa: é🏁\n'));
  expect(file.change()).toBeUndefined();
  file.set([], 'b', 1);
  expect(file.change()?.after).toEqual(encode('\uFEFFa: é🏁\nb: 1\n'));
  expect(diffOf('.', file.change())).toEqual(['--- a/f.yml', '+++ b/f.yml', '@@ -1,1 +1,2 @@', ' a: é🏁', '+b: 1']);
});

test('a file that cannot be read is named, with the cause', () => {
  expect(() => new YamlFile('f.yml', Buffer.from('a: é', 'latin1'))).toThrow('f.yml is not UTF-8');
  expect(() => new YamlFile('f.yml', Buffer.from('a: 1\na: 2\n'))).toThrow(/f.yml is not valid YAML: .* line 2/);
});

test('nothing is written if a file was edited while the diff was on show', async () => {
  const root = writeTree(scratch(), { a: '1', b: '1' });
  const changes = ['a', 'b'].map((path) => ({ path, before: Buffer.from('1'), after: Buffer.from('2') }));
  writeFileSync(join(root, 'b'), '3');
  await expect(writeChanges(root, changes)).rejects.toThrow('b has changed meanwhile');
  expect(readFileSync(join(root, 'a'), 'utf8')).toBe('1');
});
