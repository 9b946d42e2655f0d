import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigurationError } from '../../src/base/errors.ts';
import { bytesFromName, nameFromBytes } from '../../src/base/raw-names.ts';
import { expandTemplate } from '../../src/keys/template.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { parsePatterns } from '../../src/paths/patterns.ts';
import { Selection } from '../../src/paths/selection.ts';
import { wildcardTest } from '../../src/paths/wildcard.ts';
import { GitHubKeys, gitHubVersion } from '../../src/stores/github/keys.ts';
import { escapeText, folderNameFor, unescapeText } from '../../src/stores/naming/escape.ts';
import {
  capitalsOf,
  formatName,
  keyOf,
  newGeneration,
  parseName,
  stemOf,
  timeOfGeneration,
} from '../../src/stores/naming/names.ts';
import { describeScope, parseScopeFolder, scopeFolder, scopeFor } from '../../src/stores/naming/scope.ts';
import { directorySite, Machine } from '../support/machine.ts';
import { seeded } from '../support/seed.ts';
import { mutationsOf } from './bytes.ts';

const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ maxLength: 400, size: 'max' }));
const madeOf = (...words: string[]) => fc.string({ unit: fc.constantFrom(...words), maxLength: 12 });
const near = (text: string) => mutationsOf(Buffer.from(text)).map(nameFromBytes);

/** Holds if each input gives a result or a configuration error, and some give each. */
async function resultOrRefusal(inputs: fc.Arbitrary<string>, runs: number, read: (input: string) => unknown) {
  const seen = new Set<string>();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
      seen.add('result');
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      seen.add('refusal');
    }
  });
  await fc.assert(property, seeded(runs));
  expect(seen.size).toBe(2);
}

const version = '0123456789abcdef';
const nameFor = (key: string) => ({
  failed: false,
  stem: stemOf(key, 170),
  generation: newGeneration(1e12),
  family: '0123456789',
  origin: 'abcdef',
  base: '',
  capitals: capitalsOf(key),
});
const storedName = 'ok.npm=2flinux-3f2a@zd24tq8cdtclxj9jo.33e16bc480.4ecf74..8';

test('any bytes survive as a name, and escaped', () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    const name = nameFromBytes(Buffer.from(bytes));
    expect(bytesFromName(name).equals(bytes)).toBe(true);
    expect(unescapeText(escapeText(name))).toBe(name);
  });
  fc.assert(property, seeded(1000));
});

test('any key has a stored name that fits a file system and reads back', () => {
  const property = fc.property(anyText, (text) => {
    const name = nameFor(`k${text}`);
    expect(formatName(name)).toMatch(/^[a-z0-9._=@-]{1,255}$/);
    expect(parseName(formatName(name))).toEqual(name);
  });
  fc.assert(property, seeded(1000));
});

test('any text is a stored name that is spelled just so, or is none', () => {
  const property = fc.property(fc.oneof(near(storedName), anyText), (text) => {
    const name = parseName(text);
    if (!name) return;
    expect(formatName(name)).toBe(text);
    expect([typeof keyOf(name), Number.isFinite(timeOfGeneration(name.generation))]).toEqual(['string', true]);
  });
  fc.assert(property, { ...seeded(2000), examples: [[storedName]] });
});

test('any branch has one folder, which cannot climb out and reads back', () => {
  const property = fc.property(fc.oneof(anyText, madeOf('.', '/', '\\', 'A', 'a')).filter(Boolean), (branch) => {
    const scope = scopeFor('branch', branch);
    expect(folderNameFor(branch)).toMatch(/^(?!\.)[a-z0-9._=!-]{1,255}(?<!\.)$/);
    expect(parseScopeFolder(scopeFolder(scope, version))).toEqual({ scope, version });
  });
  fc.assert(property, seeded(300));
});

test("any folder is a scope's own, or is none", () => {
  const property = fc.property(near(`branch/fix=2f!a/${version}.build-7`), (folder) => {
    const place = parseScopeFolder(folder);
    if (place) expect(scopeFolder(place.scope, place.version)).toBe(folder);
  });
  fc.assert(property, seeded(2000));
});

test("any row of GitHub's listing is an entry, or is none", () => {
  const keys = new GitHubKeys('octo/app');
  const key = keys.withScopeTag(scopeFor('branch', 'main'), storedName);
  const refs = fc.oneof(fc.constant('refs/heads/main'), near('refs/pull/7/merge'), near('refs/heads/refs/tags/v1'));
  const property = fc.property(fc.oneof(fc.constant(key), near(key)), refs, (text, ref) => {
    const address = keys.parse(text, gitHubVersion(version), ref);
    if (!address) return;
    expect(text.endsWith(`:${formatName(address.name)}`)).toBe(true);
    expect(describeScope(address.scope)).toMatch(/^(branch|tag|pull request \d)/);
  });
  fc.assert(property, seeded(1000));
});

test('any template expands, or is refused', async () => {
  const { context } = new Machine(directorySite()).write({ lock: 'a' });
  // No slash, so that no checksum leaves the workspace.
  const argument = madeOf('lock', '*', '%', 'Y', '!', '[', ']', '\0', '\\', 'constructor', ' ').map(
    (text) => `"${text}"`,
  );
  const word = fc.constantFrom('checksum', 'hashFiles', 'env', 'env.', 'date', 'os', 'matrix.', '__proto__', '@file');
  const call = fc.tuple(word, fc.array(argument, { maxLength: 2 })).map((parts) => `{{ ${parts.flat().join(' ')} }}`);
  const soup = madeOf('{{', '}}', '${{', '{', '"', "'", '(', ')', ',', ' ', '\n', '\0', '@file:', '@', 'os', 'lock');
  await resultOrRefusal(fc.oneof(call, soup, anyText), 2000, (template) => expandTemplate(template, context));
});

test('any YAML is a list of caches, or is refused', async () => {
  const yaml = '- &a\n  path: [out, "!out/x"]\n  key: k\n  timeout: 1m30s\n- <<: *a\n  restore-keys: |\n    k-\n';
  const soup = madeOf(
    '- ',
    'path',
    ': ',
    '[',
    ']',
    '{',
    '}',
    '&a ',
    '*a ',
    '<<',
    '\n',
    '  ',
    '? ',
    '!!set ',
    '__proto__',
  );
  await resultOrRefusal(fc.oneof(near(yaml), soup), 1000, (caches) => parseCaches({ caches }, { front: 'action' }));
});

test('any pattern selects, or is refused', async () => {
  const anchors = { workspace: '/work', home: '/home' };
  const signs = madeOf(...'*?[]!^-\\/.(){}|+@$~:"az\0', '**', '..', '[:alpha:]');
  await resultOrRefusal(signs, 3000, (line) =>
    new Selection(parsePatterns([line], anchors), anchors).at('/work/a/z', true),
  );
});

test('a wildcard matches what the plain expression for it does', () => {
  const meanings = {
    '*': '.*',
    '?': '.',
    a: 'a',
    b: 'b',
    '.': '\\.',
    '[ab]': '[ab]',
    '[!a]': '[^a]',
    '(': '\\(',
    $: '\\$',
  };
  const tokens = fc.array(fc.constantFrom('*', '*', ...Object.keys(meanings)), { minLength: 1, maxLength: 6 });
  const property = fc.property(tokens, madeOf(...'aab.($').filter(Boolean), (glob, name) => {
    const plain = new RegExp(`^${glob.map((token) => meanings[token]).join('')}$`);
    expect(wildcardTest(glob.join(''))(name)).toBe(plain.test(name));
  });
  fc.assert(property, seeded(5000));
});

test('patterns that invite backtracking come to an end', () => {
  const anchors = { workspace: '/work', home: '/home' };
  const selects = (line: string, path: string) =>
    new Selection(parsePatterns([line], anchors), anchors).at(`/work/${path}`, false).selected;
  const stars = `${'*a'.repeat(40)}*b`;
  expect([selects(stars, 'a'.repeat(30_000)), selects(stars, `${'a'.repeat(30_000)}b`)]).toEqual([false, true]);
  const folders = `${'**/a/'.repeat(40)}b`;
  expect([selects(folders, 'a/'.repeat(1000)), selects(folders, `${'a/'.repeat(1000)}b`)]).toEqual([false, true]);
});
