/** @module-tag long */
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sha256 } from '../../src/archive/format/digest.ts';
import { decodeIndex, encodeIndex } from '../../src/archive/format/entry-index.ts';
import { BadEntry } from '../../src/archive/format/errors.ts';
import { itemKinds } from '../../src/archive/format/item.ts';
import { writeHeader } from '../../src/archive/format/tar.ts';
import { readFooter, readTrailer, writeTrailer } from '../../src/archive/format/trailer.ts';
import { Codec } from '../../src/archive/format/zstd.ts';
import { cleanEnvironment } from '../support/command.ts';
import { type Forged, forge, plant } from '../support/forge.ts';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { seeded } from '../support/seed.ts';
import { runtimes } from '../support/tools.ts';
import { describeTree, expectSameTree, scratch, writeTree } from '../support/trees.ts';
import { bomb, mutationsOf, seal } from './bytes.ts';

const codec = await Codec.load();
const out: Forged = { name: 'out', kind: 'directory' };
const contents = { 'out/a': 'first '.repeat(50), 'out/d/b': 'second', 'out/d/empty': '' };
const digests = Object.fromEntries(Object.entries(contents).map(([name, text]) => [name, sha256(Buffer.from(text))]));
const good = await forge([
  out,
  { name: 'out/d', kind: 'directory' },
  ...Object.entries(contents).map(([name, content]) => ({ name, content })),
  { name: 'out/link', kind: 'symlink', link: '../../outside' },
]);
const frame = good.subarray(0, -readFooter(good).length);
const { index } = await readTrailer(good.subarray(frame.length));
const plainIndex = Buffer.from(encodeIndex(index));

/** The good entry with other bytes as its segment, under a digest that holds. */
async function withFrame(bytes: Uint8Array): Promise<Buffer> {
  const segments = [{ ...index.segments[0], length: bytes.length, digest: sha256(bytes) }];
  return Buffer.concat([bytes, (await writeTrailer({ ...index, segments })).bytes]);
}

interface Result {
  status: string;
  reason: string;
  warnings: string[];
  files: Record<string, string>;
}

/** Checks what must hold for any bytes at all, and gives the results for what else a test can say. */
async function restoreEach(node: string, entries: Uint8Array[]): Promise<Result[]> {
  const site = directorySite();
  await plant(site, ['out'], good);
  const corpus = scratch();
  for (const [at, bytes] of entries.entries()) writeFileSync(join(corpus, String(at)), bytes);
  const root = writeTree(scratch(), { 'a/b/home/work/source': 'mine', 'a/b/home/outside/secret': 'mine' });
  const [home, workspace] = [join(root, 'a/b/home'), join(root, 'a/b/home/work')];
  const { context } = new Machine(site, {}, { directories: { home, workspace, cache: scratch() } });
  // Making and removing `out` changes the workspace's time.
  const surroundings = () => ({ ...describeTree(root), 'a/b/home/work': before['a/b/home/work'] });
  const before = describeTree(root);
  const task = {
    bundle: new URL('../../dist/cli/bundle.js', import.meta.url).href,
    corpus,
    entry: entryFiles(site.store)[0],
    options: { ...site.options, path: 'out', key: 'k' },
    context,
  };
  const restorer = fileURLToPath(new URL('restorer.mjs', import.meta.url));
  const options = { env: cleanEnvironment(), maxBuffer: 2 ** 28, timeout: 100_000 };
  const { stdout } = await promisify(execFile)(node, [restorer, JSON.stringify(task)], options);
  const { results, peakBytes } = JSON.parse(stdout);

  expect(results).toHaveLength(entries.length);
  expect(peakBytes).toBeLessThan(400e6);
  expectSameTree(before, surroundings());
  for (const [at, { status, reason, warnings, files }] of results.entries()) {
    if (status === 'hit') continue;
    expect(files, `entry ${at}`).toEqual({});
    // What only the file system can refuse is an error in its words; nothing may be a slip of the program's.
    if (status === 'error') expect(reason, `entry ${at}`).toMatch(/^The restore failed: E[A-Z]+: /);
    else
      for (const warning of warnings)
        expect(warning, `entry ${at}`).toMatch(/^Passed over "k" of branch main: (it|a) ?/);
  }
  return results;
}

const statusesOf = (results: Result[]) => [...new Set(results.map(({ status }) => status))];
const sample = <T>(arbitrary: fc.Arbitrary<T>, runs: number): T[] => fc.sample(arbitrary, seeded(runs));

test('any bytes decode to an index that encodes to the same again, or are refused', () => {
  const property = fc.property(fc.oneof(mutationsOf(plainIndex), fc.uint8Array()), (bytes) => {
    let decoded: typeof index;
    try {
      decoded = decodeIndex(bytes);
    } catch (error) {
      return void expect(error).toBeInstanceOf(BadEntry);
    }
    expect(decodeIndex(encodeIndex(decoded)).items).toEqual(decoded.items);
  });
  fc.assert(property, seeded(3000));
});

// Node 20 has the WebAssembly engine, and the others the native one.
for (const { name, path: node, missing, tags } of runtimes) {
  describe.skipIf(missing || process.platform === 'win32')(`on ${name}`, { tags }, () => {
    test('an entry with any damage is restored exactly, or not at all', async () => {
      const footers = mutationsOf(good.subarray(-124)).map((end) => Buffer.concat([good.subarray(0, -124), end]));
      const results = await restoreEach(node, [good, ...sample(fc.oneof(mutationsOf(good), footers), 120)]);
      for (const { status, files } of results) expect(files).toEqual(status === 'hit' ? digests : {});
      expect(statusesOf(results)).toEqual(['hit', 'miss']);
    });

    test('any index or frame under digests that hold is restored within the paths, or refused', async () => {
      const compressed = codec.compress(plainIndex, 3);
      const results = await restoreEach(node, [
        ...sample(mutationsOf(plainIndex), 120).map((plain) => seal(frame, codec.compress(plain, 1), plain.length)),
        ...sample(mutationsOf(compressed), 50).map((bytes) => seal(frame, bytes, plainIndex.length)),
        ...(await Promise.all(sample(mutationsOf(frame), 80).map(withFrame))),
        good,
      ]);
      expect(statusesOf(results.slice(0, -1))).toEqual(expect.arrayContaining(['hit', 'miss']));
      expect(results.at(-1)?.files).toEqual(digests);
    });

    test('any names and links stay within the paths', async () => {
      const usual = fc.constantFrom('l', 'd', 'secret');
      const odd = fc.constantFrom('..', '.', '', '~', 'out', 'outside', 'work', '\udcff', '\\', 'x'.repeat(300));
      const parts = fc.array(fc.oneof({ weight: 3, arbitrary: usual }, { weight: 1, arbitrary: odd }), {
        maxLength: 2,
      });
      const start = fc.constantFrom('out', 'out', 'out', 'out', './out', '~/work/out', '../work/out', '~', '..');
      const name = fc.tuple(start, parts).map(([first, rest]) => [first, ...rest].join('/'));
      const link = fc.oneof(name, fc.constantFrom('../../outside', '../outside', '../source', 'source'));
      const member = fc.record({ name, link, kind: fc.constantFrom(...itemKinds), mode: fc.nat(0o7777) });
      const trees = sample(fc.array(member, { minLength: 1, maxLength: 4 }), 150);
      const results = await restoreEach(node, await Promise.all(trees.map((members) => forge(members))));
      expect(statusesOf(results)).toEqual(expect.arrayContaining(['hit', 'miss']));
    });

    test('the tar stream may hold any bytes, as only the index says what is written', async () => {
      const { rawLength } = index.segments[0];
      const hostile = Buffer.alloc(rawLength);
      for (let at = 0; at < rawLength; at += 512) {
        const member = { name: '../outside/secret', link: '../source', mode: 0o777, seconds: 0, size: 0 };
        writeHeader(hostile, at, { ...member, kind: itemKinds[(at / 512) % itemKinds.length] });
      }
      const others = fc.oneof(mutationsOf(hostile), fc.uint8Array({ minLength: 1 }));
      const streams = [hostile, ...sample(others, 30).map((bytes) => Buffer.alloc(rawLength, bytes))];
      const entries = await Promise.all(streams.map((stream) => withFrame(codec.compress(stream, 1))));
      const files = index.items.filter(({ kind }) => kind === 'file');
      const slicesOf = (stream: Buffer) =>
        files.map(({ name, position, size }) => [name, sha256(stream.subarray(position, position + size))]);
      const results = await restoreEach(node, entries);
      expect(results.map((result) => result.files)).toEqual(streams.map(slicesOf).map(Object.fromEntries));
    });

    test('a small entry cannot cost much memory', async () => {
      const counting = (...count: number[]) => {
        const plain = Buffer.concat([Buffer.from('\x02{}\0\0'), Buffer.from(count), Buffer.alloc(1e6)]);
        return seal(Buffer.alloc(0), codec.compress(plain, 1), plain.length);
      };
      const deep = (count: number, depth: number) =>
        forge(Array.from({ length: count }, (_, at) => ({ name: `out/${at}/${'d/'.repeat(depth)}f` })));
      const cases: [Buffer, string][] = [
        [seal(frame, bomb(2 ** 30), 2 ** 30), 'more than 32 times its size'],
        [seal(frame, bomb(2 ** 30), 2 ** 31), 'above the limit of 1 GiB'],
        [seal(frame, bomb(2 ** 30, 2 ** 20), 2 ** 20), 'does not decompress'],
        [await withFrame(bomb(2 ** 30)), 'does not state the length'],
        [await withFrame(bomb(2 ** 30, index.segments[0].rawLength)), 'does not decompress'],
        [counting(0xc1, 0x96, 0xb1, 0x02), 'a number of files above the limit of 5000000'],
        [counting(0xc0, 0x96, 0xb1, 0x02), 'more files than it holds'],
        [await deep(1, 3000), 'nested too deeply'],
        [await deep(250, 2000), 'too many names that are nested too deeply'],
        [await forge([{ name: `out/${'x'.repeat(40_000)}` }]), 'a name of more than 32768 bytes'],
      ];
      const results = await restoreEach(
        node,
        cases.map(([bytes]) => bytes),
      );
      expect(results.map(({ warnings }) => warnings[0])).toEqual(
        cases.map(([, words]) => expect.stringContaining(words)),
      );
    });

    test('an honest index that shrinks more than that is filled up, and so is read', async () => {
      const label = { key: 'k', keyParts: [], paths: Array(200_000).fill('the/same/path') };
      const { bytes } = await writeTrailer({ ...index, label });
      expect(bytes.length).toBeGreaterThan(60_000);
      expect(await restoreEach(node, [Buffer.concat([frame, bytes])])).toMatchObject([{ files: digests }]);
    });
  });
}
