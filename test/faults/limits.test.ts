import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scan } from '../../src/archive/pack/scan.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { parsePatterns } from '../../src/paths/patterns.ts';
import { Selection } from '../../src/paths/selection.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from '../support/command.ts';
import { directorySite, Machine } from '../support/machine.ts';
import { scratch, writeTree } from '../support/trees.ts';

const many = <T>(count: number, make: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));
const lines = (count: number, length = 1) => many(count, (at) => `${at}-`.padEnd(length, 'x'));
const refusal = (words: string) => ({ name: 'ConfigurationError', message: expect.stringContaining(words) });

test.for<[string, number, (count: number) => object, string]>([
  ['caches', 64, (count) => ({ caches: many(count, (at) => ({ path: `p${at}` })) }), 'the limit is 64'],
  ['patterns', 10_000, (count) => ({ path: lines(count) }), '"path" has 10001 lines, and the limit is 10000'],
  ['restore keys', 64, (count) => ({ restoreKeys: lines(count) }), '"restoreKeys" has 65 lines, and the limit is 64'],
  ['characters of a pattern', 4096, (count) => ({ path: ['out', `!${'['.repeat(count - 1)}`] }), 'the limit is 4096'],
  ['characters of a key', 16_384, (count) => ({ key: 'k'.repeat(count) }), 'the limit is 16384'],
  ['characters of a restore key', 16_384, (count) => ({ restoreKeys: 'k'.repeat(count) }), 'in "restore-keys"'],
  ['characters of an expanded key', 100_000, (count) => ({ key: '{{ id }}', name: 'n'.repeat(count) }), 'than 100000'],
])('the limit on %s is %d', async ([, limit, optionsWith, words]) => {
  const machine = new Machine(directorySite());
  expect((await machine.restore(optionsWith(limit))).status).toBe('miss');
  await expect(machine.restore(optionsWith(limit + 1))).rejects.toMatchObject(refusal(words));
});

test('a tree is refused at its first name past the limit', () => {
  const workspace = writeTree(scratch(), { 'out/a': '', 'out/b': '' });
  const anchors = { workspace, home: workspace };
  const scanned = (limit: number) => [
    ...scan(new Selection(parsePatterns(['out'], anchors), anchors), () => {}, { limit }),
  ];
  expect(scanned(3)).toHaveLength(3);
  expect(() => scanned(2)).toThrow(/more than 2 files; split it/);
});

test('a save whose label no restore would read is refused', async () => {
  const machine = new Machine(directorySite(), {}, { branch: '語'.repeat(4000) }).write({ 'out/a': 'a' });
  const path = ['out', ...many(400, (at) => `!${at}{{ branch }}`)];
  expect((await machine.save({ path })).reason).toContain('more than 4 MiB');
});

describe('a configuration above 1 MB', () => {
  const path = lines(1100, 1000);
  const itself: unknown[] = [];
  itself.push(itself);
  const forms = Object.entries({
    'one text': { path: path.join('\n') },
    'a list': { path },
    'several options': { path: path.slice(550), name: 'n'.repeat(550_000) },
    'letters of three bytes': { path: 'out', name: '€'.repeat(340_000) },
    'a list of caches': { caches: many(11, (at) => ({ path: path.slice(100 * at, 100 * at + 100) })) },
    YAML: { caches: JSON.stringify([{ path }]) },
    "a file's bytes": { caches: Buffer.from(JSON.stringify([{ path }])) },
    'aliases in YAML': { caches: `- &a ${JSON.stringify({ path: path.slice(0, 100) })}\n${'- *a\n'.repeat(20)}` },
    'a list that holds itself': { path: itself },
  });

  test.for(forms)('is refused as %s, for every front', async ([, raw]) => {
    for (const front of ['action', 'plugin', 'command', 'library'] as const) {
      await expect(parseCaches(raw, { front })).rejects.toMatchObject(refusal('longer than 1 MB'));
    }
  });

  test("is refused as the command's file", async () => {
    const cwd = writeTree(scratch(), { 'caches.yml': JSON.stringify([{ path }]) });
    const { code, stderr } = await pitlane(['restore', '--caches-file', join(cwd, 'caches.yml')], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining('longer than 1 MB')]);
  });

  // Linux lets no single variable be that long, and other systems not even their sum.
  test.skipIf(process.platform !== 'linux')("is refused as the sum of the action's inputs", async () => {
    const names = ['path', 'key', 'restore-keys', 'name', 'matrix', 'namespace', 'store', 'local-store', 'caches'];
    const step = await new Job({}).uses('.', Object.fromEntries(names.map((name) => [name, 'x'.repeat(120_000)])));
    expect(step).toMatchObject({ exitCode: 1, log: expect.stringContaining('longer than 1 MB') });
  });
});

test.for<[string, Record<string, unknown>, string]>([
  ['a long number', { timeout: '1'.repeat(900_000) }, 'must be a duration'],
  ['a long mapping', { caches: `- ${many(40_000, (at) => `k${at}: v`).join('\n  ')}` }, 'Unknown option'],
  ['one key twice', { caches: '- path: a\n  path: b' }, 'must be unique, on line 2'],
  ['deep YAML', { caches: '['.repeat(20_000) + ']'.repeat(20_000) }, 'nested too deeply'],
  ['many aliases', { caches: many(5000, (at) => `- &a${at} x\n- *a${at}`).join('\n') }, 'more than 1000 aliases'],
  [
    'aliases of aliases',
    { caches: `- &a0 x\n${many(30, (at) => `- &a${at + 1} [*a${at}, *a${at}, *a${at}]`).join('\n')}` },
    'alias count',
  ],
])('a configuration with %s is refused, not worked on for ever', async ([, raw, words]) => {
  await expect(parseCaches({ path: 'out', ...raw }, { front: 'action' })).rejects.toMatchObject(refusal(words));
});
