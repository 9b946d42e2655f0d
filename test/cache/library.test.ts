import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { directorySite, entryFiles, library, Machine } from '../support/machine.ts';
import { scratch } from '../support/trees.ts';

const large = { 'out/a': randomBytes(40e6), 'out/b': 'b' };

test('progress rises to the figures of the report', async () => {
  const site = directorySite();
  for (const phase of ['save', 'restore'] as const) {
    const seen = [];
    const machine = new Machine(site).write(phase === 'save' ? large : {});
    const outcome = await machine[phase]({}, { onProgress: (progress) => seen.push(progress) });
    const bytes = seen.map((progress) => progress.bytes);
    expect(new Set(bytes).size).toBeGreaterThan(4);
    expect(bytes).toEqual(bytes.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toMatchObject({ name: 'out', phase, files: 2, bytes: 40e6 + 1 });
    expect(outcome).toMatchObject({ files: 2, bytes: 40e6 + 1 });
  }
});

test('an abort rejects with its reason, and leaves nothing in the store or the workspace', async () => {
  const site = directorySite();
  const midway = () => {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: ({ bytes }) => bytes > 0 && controller.abort(new Error('stop')) };
  };
  const saver = new Machine(site).write(large);
  await expect(saver.save({}, midway())).rejects.toThrow('stop');
  expect(
    fs.readdirSync(site.store, { recursive: true, withFileTypes: true }).filter((found) => found.isFile()),
  ).toEqual([]);
  await saver.save();
  const restorer = new Machine(site);
  await expect(restorer.restore({}, midway())).rejects.toThrow('stop');
  expect(fs.readdirSync(restorer.workspace)).toEqual([]);
});

test('wrong configuration in one cache stops all before any is touched', async () => {
  const site = directorySite();
  const machine = new Machine(site, { caches: [{}, { key: '{{ checksum "absent" }}' }] }).write({ 'out/a': 'a' });
  await expect(machine.save()).rejects.toBeInstanceOf(library.ConfigurationError);
  expect(entryFiles(site.store)).toEqual([]);
});

test('caches with one name are told apart', async () => {
  const { context } = new Machine(directorySite());
  const report = await library.restore(
    { store: scratch(), path: 'out', caches: [{ key: 'a' }, { key: 'b' }] },
    context,
  );
  expect(report.caches.map(({ name }) => name)).toEqual(['out', 'out (2)']);
});

test('a store folder is made when it is missing, and the real fault is told when it cannot be', async () => {
  const machine = new Machine(directorySite(join(scratch(), 'not/yet'))).write({ 'out/a': 'a', file: '' });
  expect((await machine.save()).status).toBe('saved');
  const reason = expect.stringMatching(/ENOTDIR.*file.*set "store" to another/);
  expect(await machine.restore({ store: 'file/store' })).toMatchObject({ status: 'error', reason });
  expect(await machine.save({ store: 'file/store' })).toMatchObject({ status: 'error', reason });
});

test.for([
  ['gihtub', /Did you mean "github"/],
  ['ftp://host/x', /ftp:\/\/, which is no kind of store/],
  ['file://host/x', /Write file:\/\/\/path/],
] as const)('the store %s is refused', async ([store, message]) => {
  await expect(new Machine({ options: { store } }).restore()).rejects.toThrow(message);
});
