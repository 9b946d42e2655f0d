import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startGitHub } from '../stand-ins/github/index.ts';
import { gitHubSite, Machine } from '../support/machine.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';

const filesIn = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .flatMap((found) => (found.isFile() ? join(found.parentPath, found.name) : []));
const sizeOf = (folder: string) => filesIn(folder).reduce((sum, file) => sum + fs.statSync(file).size, 0);

async function setUp(size: number, saverOptions = {}) {
  const github = await startGitHub();
  const site = gitHubSite(github);
  const saver = new Machine(site, saverOptions).write({ 'out/a': randomBytes(size), 'out/b': 'b' });
  await saver.save();
  /** Restores, checks the tree, and gives the outcome with the number of downloads. */
  const restore = async (options: object) => {
    const machine = new Machine(site, options);
    const before = github.requestsOf('get-blob').length;
    const outcome = await machine.restore();
    if (outcome.status === 'hit') expectSameTree(saver.at('out'), machine.at('out'));
    return { ...outcome, downloads: github.requestsOf('get-blob').length - before };
  };
  return { github, site, restore, [Symbol.asyncDispose]: () => github.close() };
}

test.for([100, 20e6])('a restore of %d bytes fills it, and the next downloads nothing', async (size) => {
  const localStore = scratch();
  await using world = await setUp(size);
  expect((await world.restore({ localStore })).bytesTransferred).toBeGreaterThan(size);
  expect(await world.restore({ localStore })).toMatchObject({ status: 'hit', downloads: 0, bytesTransferred: 0 });
});

test('a save fills it', async () => {
  const localStore = scratch();
  await using world = await setUp(20e6, { localStore });
  expect(await world.restore({ localStore })).toMatchObject({ status: 'hit', downloads: 0 });
});

test('the remote store decides which entry is current', async () => {
  const localStore = scratch();
  await using world = await setUp(100, { localStore });
  await new Machine(world.site, { key: 'k-newer' }).write({ 'out/a': 'newer' }).save();
  expect((await world.restore({ localStore, key: 'none', restoreKeys: 'k' })).matchedKey).toBe('k-newer');
  world.github.entries.remove(world.github.entries.all()[0]);
  expect((await world.restore({ localStore })).status).toBe('miss');
});

test.for<[string, (file: string) => void]>([
  ['damaged', (file) => fs.writeFileSync(file, randomBytes(fs.statSync(file).size))],
  ['cut short', (file) => fs.truncateSync(file, fs.statSync(file).size >> 1)],
])('a local copy that is %s is fetched again, and the entry is not blamed', async ([, spoil]) => {
  const localStore = scratch();
  await using world = await setUp(10e6, { localStore });
  filesIn(localStore).forEach(spoil);
  for (let round = 0; round < 2; round++)
    expect(await world.restore({ localStore })).toMatchObject({ status: 'hit', warnings: [] });
  expect((await world.restore({ localStore })).downloads).toBe(0);
});

test('it stays within its size, dropping what was used longest ago and nothing that is not its own', async () => {
  const localStore = writeTree(scratch(), { 'notes/keep': 'x' });
  const options = { localStore, localMaxSize: '2.5MB' };
  await using world = await setUp(1e6, options);
  const save = (key: string, size: number) =>
    new Machine(world.site, { key, ...options }).write({ 'out/a': randomBytes(size) }).save();
  const transferred = async (key: string) =>
    (await new Machine(world.site, { key, ...options }).restore()).bytesTransferred;
  await save('second', 1e6);
  await transferred('k');
  await save('third', 1e6);
  await save('too-large', 3e6);
  expect(sizeOf(localStore)).toBeLessThan(2.5e6);
  expect([await transferred('k'), await transferred('third')]).toEqual([0, 0]);
  expect(await transferred('second')).toBeGreaterThan(1e6);
  expect(fs.existsSync(join(localStore, 'notes/keep'))).toBe(true);
});

test('several agents fill, read and trim it at once', async () => {
  const options = { localStore: scratch(), localMaxSize: '12MB' };
  await using world = await setUp(10e6);
  const rival = new Machine(world.site, options).write({ 'out/a': randomBytes(10e6) });
  const work = [0, 1, 2, 3].map(async (agent) => {
    if (agent % 2) await rival.save({ key: `rival-${agent}` });
    return (await world.restore(options)).status;
  });
  expect(await Promise.all(work)).toEqual(['hit', 'hit', 'hit', 'hit']);
  expect(sizeOf(options.localStore)).toBeLessThan(12e6);
});

test('one that cannot be written costs a warning, and nothing else', async () => {
  await using world = await setUp(100);
  const localStore = join(writeTree(scratch(), { file: '' }), 'file/local');
  expect(await world.restore({ localStore })).toMatchObject({
    status: 'hit',
    warnings: [expect.stringMatching(/ENOTDIR.*"local-store"/)],
  });
});
