import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { cachesOfStep } from '../../src/cache/config-file/step-caches.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { readContext } from '../../src/platforms/read-context.ts';
import { scratch, writeTree } from '../support/trees.ts';

const two = `caches:
  - name: deps
    path: deps
    key: deps-1
    compression: 9
  - path: ./out/
`;
const clone = (name = 'octo/app') => `[remote "origin"]\n\turl = https://github.com/${name}.git\n`;
const oneCache = (...lines: string[]) => `caches:\n  - path: out\n${lines.map((line) => `    ${line}\n`).join('')}`;

/** The caches of a step that runs in `folder` of a job's workspace. */
async function stepIn(workspace: string, options = {}, { folder = '.', front = 'plugin' } = {}) {
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace, GITHUB_REPOSITORY: 'octo/app' };
  const context = await readContext({ env: { ...env, GITHUB_REF: 'refs/heads/main' }, cwd: join(workspace, folder) });
  return cachesOfStep(options, { front }, context);
}

const withFile = (text: string | Uint8Array) => writeTree(scratch(), { '.pitlane.yml': text });
const settingsOf = async (text, options = {}) => (await stepIn(withFile(text), options)).settings;
const namesOf = async (text, options = {}) =>
  (await settingsOf(text, options)).map(({ name, preset }) => name ?? preset.join('+'));

async function refusal(step: Promise<unknown>): Promise<string> {
  const error = await step.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error?.name).toBe('ConfigurationError');
  return error.message;
}

describe('which caches a step gets', () => {
  test("are the file's, each with a name, so that no key depends on the job", async () => {
    expect(await settingsOf(two)).toMatchObject([
      { name: 'deps', path: ['deps'], key: 'deps-1', update: 'never', configFile: { name: '.pitlane.yml' } },
      { name: 'out', path: ['./out/'], update: 'on-change', compression: 3 },
    ]);
  });

  test.each([{ path: 'a' }, { preset: 'auto' }, { caches: [{ path: 'a' }] }, { path: '' }])(
    'with %j, the file is not even read',
    async (options) => {
      expect((await stepIn(withFile('}{'), options)).configFile).toBeUndefined();
    },
  );

  test('without a file, they are what auto finds', async () => {
    expect((await stepIn(scratch(), { key: 'k' })).settings).toMatchObject([{ preset: ['auto'], key: 'k' }]);
  });

  test("the step's options win over the file's", async () => {
    expect(await settingsOf(two, { compression: 1, store: '/s' })).toMatchObject([
      { compression: 1, store: '/s' },
      { compression: 1, store: '/s' },
    ]);
    expect(await settingsOf(two, { only: 'deps', key: 'mine' })).toMatchObject([{ key: 'mine', compression: 9 }]);
  });

  test("an action's empty inputs leave the file's values alone", async () => {
    const inputs = { preset: '', caches: '', config: '', only: '', name: '', compression: '', 'restore-keys': '' };
    const { settings } = await stepIn(withFile(two), inputs, { front: 'action' });
    expect(settings).toMatchObject([{ compression: 9, store: 'github' }, { name: 'out' }]);
  });

  test.each([
    [{ key: 'k' }, 'The option "key" is for one cache, but this step uses 2 from .pitlane.yml. Pick one with "only".'],
    [{ 'restore-keys': 'k' }, '"restore-keys" is for one cache'],
    [{ name: 'deps' }, 'cannot rename the caches of .pitlane.yml. To pick a cache by its name, use "only".'],
    [{ config: '.pitlane.yml', path: 'a' }, '"config" cannot be combined with "path"'],
    [{ config: '.pitlane.yml', preset: 'npm' }, '"config" cannot be combined with "preset"'],
    [{ config: '.pitlane.yml', caches: [{ path: 'a' }] }, '"config" cannot be combined with "caches"'],
    [{ config: 'absent.yml' }, 'absent.yml, which does not exist. Run this step after the checkout'],
    [{ config: '.' }, 'is not a file'],
    [{ only: 'npm', preset: 'npm' }, '"only" picks from .pitlane.yml, which a step with "preset" does not read.'],
    [{ only: 'dpes' }, '"only" names "dpes", but .pitlane.yml has no such cache. Did you mean "deps"?'],
    [{ only: ['deps', 'zzz'] }, 'Use "deps" or "out".'],
    [{ only: [] }, '"only" is empty.'],
    [{ only: 'b', caches: [{ path: 'a' }] }, 'but "caches" has no such cache'],
    [{ caches: two }, 'starts with "caches:", as a configuration file does.'],
    [{ caches: [{ path: 'a', only: 'a' }] }, 'Unknown option "only" in item 1'],
  ])('%j is refused', async (options, message) => {
    expect(await refusal(settingsOf(two, options))).toContain(message);
  });

  test('before the checkout, only says so', async () => {
    expect(await refusal(stepIn(scratch(), { only: 'deps' }))).toMatch(/there is none in .* after the checkout/);
  });
});

describe('only', () => {
  const presets = 'caches:\n- preset: [npm, go]\n- { name: py, preset: [pip, uv] }\n- { name: my out, path: out }';

  test.each([
    ['go', ['go']],
    ['py, npm', ['npm', 'py']],
    ['[npm, go]', ['npm+go']],
    ['my out\ngo', ['go', 'my out']],
  ])("%j picks %j, in the file's order", async (only, names) => {
    expect(await namesOf(presets, { only })).toEqual(names);
  });

  test('picks a tool out of auto, unless another cache has that name', async () => {
    const text = 'caches:\n- preset: auto\n- { name: go, path: out }';
    expect(await namesOf(text, { only: 'npm go' })).toEqual(['npm', 'go']);
    expect(await namesOf(text, { only: 'auto' })).toEqual(['auto']);
  });

  test("picks from a step's own caches, and leaves their names alone", async () => {
    const { settings } = await stepIn(scratch(), { caches: '- path: a\n- path: b', only: 'b' });
    expect(settings.map(({ name, path }) => [name, path])).toEqual([[undefined, ['b']]]);
  });
});

describe('where the paths start', () => {
  const ownClone = { 'app/.git/config': clone() };

  test.each([
    ['from a subfolder', { '.pitlane.yml': two, 'a/b/x': '' }, {}, 'a/b', '../../.pitlane.yml', '.', ''],
    ['with the other ending', { '.pitlane.yaml': two }, {}, '.', '.pitlane.yaml', '.', ''],
    [
      'at the nearest file',
      { '.pitlane.yml': '', 'a/.pitlane.yml': two, 'a/b/x': '' },
      {},
      'a/b',
      '../.pitlane.yml',
      'a',
      'a',
    ],
    ['in a checkout below', { ...ownClone, 'app/.pitlane.yml': two }, {}, '.', 'app/.pitlane.yml', 'app', ''],
    ['for a named project', { 'a/.pitlane.yml': two }, { config: 'a/.pitlane.yml' }, '.', 'a/.pitlane.yml', 'a', 'a'],
    ['for another name', { 'ci/c.yml': two }, { config: 'c.yml' }, 'ci', 'c.yml', '.', ''],
    [
      'for a file beside the checkout',
      { ...ownClone, 'ci/c.yml': two },
      { config: 'ci/c.yml' },
      '.',
      'ci/c.yml',
      'app',
      '',
    ],
  ])('%s', async (_, files, options, folder, name, root, inClone) => {
    const workspace = writeTree(scratch(), files);
    const { configFile, context } = await stepIn(workspace, options, { folder });
    expect([configFile.name, context.directories.workspace, context.folder]).toEqual([
      name,
      join(workspace, root),
      inClone,
    ]);
  });

  test("a file above the checkout, or in another repository's clone, is not used", async () => {
    const files = { '.pitlane.yml': two, 'job/tool/.git/config': clone('octo/tool'), 'job/tool/.pitlane.yml': two };
    expect((await stepIn(join(writeTree(scratch(), files), 'job'))).configFile).toBeUndefined();
  });

  test.each([
    [{ '.pitlane.yml': two, '.pitlane.yaml': two }, '.pitlane.yml and .pitlane.yaml'],
    [
      { ...ownClone, 'app/.pitlane.yml': two, 'b/.git/config': clone(), 'b/.pitlane.yml': two },
      'app/.pitlane.yml and b/',
    ],
  ])('two files are refused, not guessed between', async (files, names) => {
    expect(await refusal(stepIn(writeTree(scratch(), files)))).toContain(`Found ${names}`);
  });
});

describe('a file from a pull request', () => {
  const allowed =
    'name path preset key restore-keys aliases update sources trim clean rehash compression enableCrossOsArchive restore save save-on-failure';
  const others = Object.values(cacheOptions).filter(({ name }) => ![...allowed.split(' '), 'caches'].includes(name));

  test.each(others.map(({ name }) => name))('cannot set %s, in a cache or above', async (name) => {
    for (const [text, line] of [
      [oneCache(`${name}: hunter2`), 3],
      [`${name}: hunter2\n${two}`, 1],
    ]) {
      const message = await refusal(settingsOf(text));
      expect(message).toContain(`"${name}" in .pitlane.yml:${line} is not allowed in this file`);
      expect(message).not.toContain('hunter2');
    }
  });

  test.each([
    ['store: s3://b', 'Set it on the step in the workflow or pipeline, or give the command --store.'],
    ['signing-key: k', 'in the variable PITLANE_SIGNING_KEY'],
    ['token: t', 'GITHUB_TOKEN'],
    ['engine: toolkit', "among the action's inputs"],
    ['key: a-{{ env "PITLANE_SIGNING_KEY" }}', 'may hold a secret'],
    ['aliases: a-{{ env.INPUT_TOKEN }}', 'may hold a secret'],
    ['key: a-{{ env "AWS_SECRET_ACCESS_KEY" }}', 'may hold a secret'],
    ['key: a-@file:.git/config@', "not one of the checkout's files"],
    ['key: a-@file:../x@', "not one of the checkout's files"],
    ['key: a-@file:~/.npmrc@', "not one of the checkout's files"],
  ])('is told why not %j', async (line, message) => {
    expect(await refusal(settingsOf(oneCache(line)))).toContain(message);
  });

  test.skipIf(process.platform === 'win32')('may be a link only to a file of the checkout', async () => {
    const linkedTo = (target: string) => {
      const workspace = writeTree(scratch(), { 'ci/c.yml': two, '.git/config': clone() });
      symlinkSync(target, join(workspace, '.pitlane.yml'));
      return stepIn(workspace);
    };
    expect((await linkedTo('ci/c.yml')).settings).toHaveLength(2);
    expect(await refusal(linkedTo(join(withFile(two), '.pitlane.yml')))).toContain('is a link that leads away');
    expect(await refusal(linkedTo('.git/config'))).toContain('is a link that leads away');
    expect(await refusal(linkedTo('absent'))).toBe('.pitlane.yml is a link to nothing.');
  });
});

describe('what nothing would evaluate', () => {
  test.each([
    ['key: a-${{ github.sha }}', 'No runner evaluates ${{ }} in this file.'],
    ['save: ${{ github.ref_protected }}', 'No runner evaluates ${{ }} in this file.'],
    [
      'key: a-$NODE_VERSION',
      'has $NODE_VERSION, but nothing expands variables in this file. Write {{ env "NODE_VERSION" }}',
    ],
    ['key: a-${V}', 'Write {{ env "V" }}'],
    ['key: a-%V1%', 'Write {{ env "V1" }}'],
    ['aliases: $HOME/a', 'Write ~ for the home folder'],
    ['sources: $SRC', 'Write the value out'],
    ['key: a-$(date)', 'no shell runs commands'],
    ['key: a-{{ chekcsum "a" }}', 'Did you mean "checksum"?'],
    ['key: “a”', 'curly quote'],
    ['restore-keys:\n      a-\n      b-', 'Start each line with "- ".'],
    ['restore-keys: >\n      a-\n      b-', 'Start each line with "- ".'],
  ])('%j is refused with its line', async (line, message) => {
    const said = await refusal(settingsOf(oneCache(line)));
    expect(said).toContain('in .pitlane.yml:3 ');
    expect(said).toContain(message);
  });

  test.each([
    "a-${{ runner.os }}-${{ hashFiles('**/lock') }}",
    'a-{{ "$" }}literal-{{ env "TOKENIZERS_VERSION" }}-{{ date "%Y%m%d" }}-@file:.nvmrc@',
  ])('but pitlane itself understands %s', async (key) => {
    expect(await settingsOf(oneCache(`key: ${key}`))).toMatchObject([{ key }]);
  });
});

describe('however it was saved', () => {
  const utf16 = Buffer.from(`\uFEFF${two}`, 'utf16le');

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${two.replaceAll('\n', '\r\n')}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['JSON', JSON.stringify(parse(two))],
    ['document markers', `---\n${two}...\n`],
  ])('%s gives the same caches', async (_, saved) => {
    const cachesIn = async (text) => (await stepIn(withFile(text))).configFile.caches;
    expect(await cachesIn(saved)).toEqual(await cachesIn(two));
  });

  test.each([
    [Buffer.from(`# caf\xe9\n${two}`, 'latin1'), /^\.pitlane\.yml is not UTF-8/],
    [two.replace('    key', '\tkey'), /^\.pitlane\.yml is not valid YAML.*line 4.*not tabs/],
    [`${two}---\n${two}`, /second document, on line 7/],
    [`${two}<<<<<<< HEAD\na: 1\n=======\n`, /merge conflict/],
    [`# ${'x'.repeat(1_000_000)}`, /longer than 1 MB/],
    [`x-a: &a\n  clean: maybe\n${oneCache('<<: *a')}`, /"clean" in \.pitlane\.yml:2 must be/],
    [`${two}  - path: out\n`, /^\.pitlane\.yml:7 has a second cache called "out", after the one on line 6/],
  ])('or the cause is named (%#)', async (saved, message) => {
    expect(await refusal(settingsOf(saved))).toMatch(message);
  });

  test('a folder in its place is named too', async () => {
    const workspace = scratch();
    mkdirSync(join(workspace, '.pitlane.yml'));
    expect(await refusal(stepIn(workspace))).toContain('.pitlane.yml is not a file.');
  });
});

describe('the JSON Schema and the parser agree', () => {
  const schema = JSON.parse(readFileSync(new URL('../../pitlane.schema.json', import.meta.url), 'utf8'));
  const fits = new Ajv({ strictTypes: false }).compile(schema);

  test.each([
    two,
    'caches: [{ preset: auto }, { preset: [npm, go], name: 1 }, { preset: "pip, uv" }]',
    'caches: [{ path: [a, "!a/b"], key: 1.10, clean: True, save: branches, compression: none, sources: . }]',
    '$schema: ./s.json\nx-shared: &shared { save: false }\ncaches: [{ <<: *shared, path: a }]',
  ])('that %j is good', async (text) => {
    expect(fits(parse(text, { merge: true }))).toBe(true);
    expect(await settingsOf(text)).not.toEqual([]);
  });

  test.each([
    ['', '.pitlane.yml:1 lists no cache.'],
    ['# Later.\ncaches: []', '.pitlane.yml:2 lists no cache.'],
    ['- path: a', 'Put the line "caches:" above it.'],
    ['caches:\n  npm: { path: a }', 'it must be a list'],
    ['cache: [{ path: a }]', 'Unknown option "cache" in .pitlane.yml:1. Did you mean "caches"?'],
    [`${two}save: false`, '"save" in .pitlane.yml:7 is outside any cache.'],
    [`${two}prune: true`, 'It belongs in the workflow or pipeline.'],
    ['caches:\n- npm', '.pitlane.yml:2 has a cache without options.'],
    ['caches:\n- key: a', '"path" in .pitlane.yml:2 is missing.'],
    ['caches:\n- preset: node', 'Did you mean npm, pnpm or yarn?'],
    [oneCache('restoreKeys: a'), 'Unknown option "restoreKeys" in .pitlane.yml:3. Did you mean "restore-keys"?'],
    [oneCache('key:'), '"key" in .pitlane.yml:3 is empty.'],
    [oneCache('key: [a, b]'), 'takes one value'],
    [oneCache('compression: 20'), 'from 1 to 19'],
    [oneCache('scope: repository'), 'is not allowed'],
    [`caches:\n${'- preset: npm\n'.repeat(65)}`, 'the limit is 64'],
  ])('that file %# is bad', async (text, message) => {
    expect(fits(parse(text))).toBe(false);
    expect(await refusal(settingsOf(text))).toContain(message);
  });
});
