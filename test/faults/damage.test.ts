import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { describeTree, expectSameTree } from '../support/trees.ts';
import { filesOf, forSegment, gitHubScene, savedScene, startStep } from './scene.ts';

function flipped(bytes: Buffer, offset: number): Buffer {
  const copy = Buffer.from(bytes);
  copy[offset < 0 ? copy.length + offset : offset] ^= 0xff;
  return copy;
}

const harms: [string, (bytes: Buffer) => Buffer, RegExp][] = [
  ['a flipped byte in a segment', (bytes) => flipped(bytes, 80_000), /a segment does not match/],
  ['a flipped byte in the index', (bytes) => flipped(bytes, -200), /index does not match/],
  ['a flipped byte in the footer', (bytes) => flipped(bytes, -115), /does not end in a footer/],
  ['its end cut off', (bytes) => bytes.subarray(0, -1000), /cut short/],
  ['its start cut off', (bytes) => bytes.subarray(1000), /not as long as its index says/],
  ['no bytes', () => Buffer.alloc(0), /cut short/],
];

/** Each store, and how to change the bytes of its one entry. */
const stores = {
  async GitHub() {
    const scene = await gitHubScene();
    const { entries } = scene.github;
    return { ...scene, harm: (change) => entries.replace(entries.all()[0], change(entries.read(entries.all()[0]))) };
  },
  async 'a directory'() {
    const site = directorySite();
    const harm = (change) => writeFileSync(entryFiles(site.store)[0], change(readFileSync(entryFiles(site.store)[0])));
    return { site, harm, [Symbol.asyncDispose]: async () => {} };
  },
};

const files = filesOf('damage', 10);

describe.concurrent.for(Object.entries(stores))('an entry on %s', ([, start]) => {
  for (const [step, save] of [
    ['the post step', 'finish'],
    ['a save step', 'save'],
  ] as const) {
    test.for(harms)(`with %s is passed over, and replaced by ${step}`, async ([, change, words]) => {
      await using store = await start();
      await new Machine(store.site).write(files).save();
      store.harm(change);
      await new Machine(store.site, { key: 'older' }).write({ 'out/older': 'older' }).save();

      const first = new Machine(store.site, { restoreKeys: 'old' });
      expect(await first.restore()).toMatchObject({ matchedKey: 'older', warnings: [expect.stringMatching(words)] });
      expect(Object.keys(describeTree(first.at('out')))).toEqual(['.', 'older']);
      expect((await first.write(files)[save]()).status).toBe('saved');

      const second = new Machine(store.site);
      expect(await second.restore()).toMatchObject({ status: 'hit', warnings: [] });
      expectSameTree(first.at('out'), second.at('out'));
      expect((await first.save()).status).toBe('skipped');
    });

    test(`that is damaged, in front of a good one of its key, is replaced by ${step}`, async () => {
      await using store = await start();
      await new Machine(store.site, {}, { branch: 'topic' }).write(files).save();
      store.harm(harms[0][1]);
      await new Machine(store.site).write(files).save();
      const first = new Machine(store.site, {}, { branch: 'topic' });
      expect(await first.restore()).toMatchObject({ status: 'hit', scope: 'branch main' });
      expect((await first[save]()).status).toBe('saved');
      const second = await new Machine(store.site, {}, { branch: 'topic' }).restore();
      expect(second).toMatchObject({ status: 'hit', scope: 'branch topic', warnings: [] });
    });
  }

  test('that is damaged is replaced though its saver had a clock that ran ahead', async () => {
    await using store = await start();
    await new Machine(store.site, {}, { now: () => Date.now() + 1e9 }).write(files).save();
    store.harm(harms[1][1]);
    // No restore ran on this machine: the save reads the index itself.
    expect((await new Machine(store.site).write(files).save()).status).toBe('saved');
    expect(await new Machine(store.site).restore()).toMatchObject({ status: 'hit', warnings: [] });
  });
});

test.concurrent.for(['finish', 'save'] as const)('an entry that has lost its blob is replaced by %s', async (save) => {
  await using scene = await savedScene();
  scene.github.entries.loseBlob(scene.entry);
  const machine = scene.machine();
  expect(await machine.restore()).toMatchObject({ status: 'miss', warnings: [expect.stringContaining('404')] });
  expect((await machine.write(files)[save]()).status).toBe('saved');
  expect(await scene.machine().restore()).toMatchObject({ status: 'hit', warnings: [] });
});

test.concurrent.for([
  ['a segment', 80_000, { when: forSegment }],
  ['the index', -200, { skip: 1 }],
  ['the footer', -115, { skip: 1 }],
] as const)('damage to %s in transit costs a second reading, and not the entry', async ([, offset, trigger]) => {
  await using scene = await savedScene();
  // Flipping the byte again before the next request puts it right.
  const action = () => scene.github.entries.corrupt(scene.entry, offset);
  const fault = scene.github.fail('get-blob', { effect: 'run', action, times: 2, ...trigger });
  const machine = scene.machine();
  expect(await machine.restore()).toMatchObject({ status: 'hit', warnings: [] });
  expect(fault.struck).toBe(2);
  expectSameTree(scene.original, machine.at('out'));
  expect((await machine.save()).status).toBe('skipped');
});

test('a restore gives up after five damaged entries', async () => {
  const site = directorySite();
  for (let at = 0; at < 7; at++) await new Machine(site, { key: `k-${at}` }).write({ 'out/a': 'a' }).save();
  for (const file of entryFiles(site.store)) writeFileSync(file, 'x');
  const { status, warnings } = await new Machine(site, { restoreKeys: 'k-' }).restore();
  expect([status, warnings.length]).toEqual(['miss', 5]);
});

for (const [what, make, possible] of [
  ['a folder', (path: string) => mkdirSync(path), true],
  ['a pipe', (path: string) => execFileSync('mkfifo', [path]), process.platform !== 'win32' && has('mkfifo')],
] as const) {
  test.skipIf(!possible)(`${what} with the name of an entry is passed over and replaced`, async () => {
    const site = directorySite();
    const machine = new Machine(site).write(files);
    await machine.save();
    const [path] = entryFiles(site.store);
    rmSync(path);
    make(path);
    const { code, stderr } = await startStep('restore', site, machine).result;
    expect([code, stderr]).toEqual([0, expect.stringContaining('it is not a file')]);
    expect((await machine.save()).status).toBe('saved');
  });
}
