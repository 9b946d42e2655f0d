import { describe, expect, test } from 'vitest';
import { ConfigurationError } from '../../src/base/errors.ts';
import { actionInputs, parseCaches } from '../../src/options/parse-caches.ts';

const defaults = {
  restoreKeys: [],
  localMaxSize: 20 * 2 ** 30,
  timeout: 600_000,
  stallTimeout: 15_000,
  strict: false,
  verifyKey: [],
  trim: true,
  warm: false,
  clean: false,
  rehash: false,
  aliases: [],
  update: 'on-change',
  engine: 'auto',
  scope: 'branch',
  restore: 'always',
  save: 'always',
  saveOnFailure: false,
  compression: 3,
  failOnCacheMiss: false,
  lookupOnly: false,
  enableCrossOsArchive: false,
};

async function refusalOf(raw, front = 'plugin') {
  const error = await parseCaches(raw, { front }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigurationError);
  return error.message;
}

describe('one cache', () => {
  test('a path alone is enough, and only the action defaults to the github store', async () => {
    expect(await parseCaches({ path: 'out' }, { front: 'action' })).toEqual([
      { ...defaults, path: ['out'], store: 'github' },
    ]);
    for (const front of ['plugin', 'command', 'library']) {
      expect(await parseCaches({ path: 'out' }, { front })).toEqual([{ ...defaults, path: ['out'] }]);
    }
  });

  test.each([
    [
      'action',
      {
        path: ' out \r\n\r\n!  out/tmp\n',
        'restore-keys': 'a-\nb-',
        'lookup-only': 'True',
        compression: '9',
        'upload-chunk-size': '1048576',
        save: 'FALSE',
        ENABLECROSSOSARCHIVE: 'true',
      },
    ],
    [
      'plugin',
      {
        path: ['out', '!out/tmp'],
        'restore-keys': ['a-', 'b-'],
        'lookup-only': true,
        compression: 9,
        'upload-chunk-size': '1MiB',
        save: false,
        enableCrossOsArchive: true,
      },
    ],
    [
      'library',
      {
        path: ['out', '!out/tmp'],
        restoreKeys: 'a-\nb-',
        lookupOnly: true,
        compression: 9,
        uploadChunkSize: 1048576,
        save: false,
        enableCrossOsArchive: true,
        key: undefined,
      },
    ],
  ])('the %s gives the same settings in its own way of writing', async (front, raw) => {
    expect(await parseCaches({ ...raw, store: '/cache' }, { front })).toEqual([
      {
        ...defaults,
        path: ['out', '!out/tmp'],
        restoreKeys: ['a-', 'b-'],
        store: '/cache',
        lookupOnly: true,
        compression: 9,
        uploadChunkSize: 1048576,
        save: 'never',
        enableCrossOsArchive: true,
      },
    ]);
  });

  test("an action's empty inputs count as not given, and an empty key is noted", async () => {
    const empty = Object.fromEntries(actionInputs('root').map((name) => [name, '']));
    expect(await parseCaches({ ...empty, path: 'out', 'save-always': 'true' }, { front: 'action' })).toEqual([
      { ...defaults, path: ['out'], store: 'github', emptyOptions: ['key'] },
    ]);
  });

  test.each([
    ['upload-chunk-size', '32MB', { uploadChunkSize: 32_000_000 }],
    ['upload-chunk-size', '1.5 gib', { uploadChunkSize: 1_610_612_736 }],
    ['compression', 'None', { compression: 'none' }],
    ['restore', ' Default-Branch ', { restore: 'default-branch' }],
    ['key', 20, { key: '20' }],
    ['key', '\uFEFFv1\u00a0', { key: 'v1' }],
  ])('%s reads %j', async (name, value, expected) => {
    expect(await parseCaches({ path: 'out', [name]: value }, { front: 'plugin' })).toMatchObject([expected]);
  });
});

describe('wrong options', () => {
  test.each([
    ['action', 'restore_keys', 'Unknown input "restore_keys". Did you mean "restore-keys"?'],
    ['plugin', 'paths', 'Unknown option "paths". Did you mean "path"?'],
    ['plugin', 'kye', 'Unknown option "kye". Did you mean "key"?'],
    ['plugin', 'restoreKeys', 'Unknown option "restoreKeys". Did you mean "restore-keys"?'],
    ['command', 'compresion', 'Unknown option --compresion. Did you mean --compression?'],
    ['library', 'restoreKey', 'Unknown option "restoreKey". Did you mean "restoreKeys"?'],
  ])('the %s suggests the nearest to %s', async (front, name, message) => {
    expect(await refusalOf({ path: 'out', [name]: 'x' }, front)).toBe(message);
  });

  test('a name that resembles none gets the list', async () => {
    expect(await refusalOf({ constructor: 'x' })).toMatch(/^Unknown option "constructor". Use "path", "preset", /);
  });

  test.each([
    [
      { scope: 'brnach' },
      '"scope" must be branch, workflow, build or repository, not "brnach". Did you mean "branch"?',
    ],
    [{ 'lookup-only': 'ture' }, '"lookup-only" must be true or false, not "ture". Did you mean "true"?'],
    [{ 'lookup-only': 'yes' }, '"lookup-only" must be true or false, not "yes".'],
    [{ save: 'constructor' }, '"save" must be true, false, default-branch or branches'],
    [{ compression: 20 }, '"compression" must be a whole number from 1 to 19, or none, not "20".'],
    [{ compression: 2.5 }, 'not "2.5"'],
    [{ 'upload-chunk-size': '32 megs' }, '"upload-chunk-size" must be a size from 0B to 1000TB'],
    [{ 'upload-chunk-size': -32 }, 'not "-32"'],
    [{ key: ['a', 'b'] }, '"key" takes one value, not a list.'],
    [{ key: { '{ os }': null } }, 'put quotes around a value that starts with "{{"'],
    [{ key: ' ' }, '"key" is empty.'],
    [{ path: [] }, '"path" is missing.'],
    [{ path: '!tmp' }, '"path" only excludes.'],
    [{ 'save-always': true }, 'does not apply to the plugin. Use "save-on-failure"'],
  ])('%j is refused', async (raw, message) => {
    expect(await refusalOf({ path: 'out', ...raw })).toContain(message);
  });

  test('the library refuses one option in both spellings', async () => {
    expect(await refusalOf({ path: 'out', restoreKeys: 'a', 'restore-keys': 'b' }, 'library')).toContain('given twice');
  });
});

describe('caches', () => {
  const text = '- path: a\n  key: 1.10\n  lookup-only: true\n- path: [~, "!~/tmp"]\n  restore-keys: []\n';
  const expected = [
    {
      ...defaults,
      path: ['a'],
      key: '1.10',
      update: 'never',
      lookupOnly: true,
      restoreKeys: ['top-'],
      save: 'branches',
    },
    { ...defaults, path: ['~', '!~/tmp'], save: 'branches' },
  ];
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');

  test.each([
    [
      'a list',
      [
        { path: 'a', key: '1.10', 'lookup-only': true },
        { path: ['~', '!~/tmp'], 'restore-keys': [] },
      ],
    ],
    ['text', text],
    ['text with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['indented text with stray spaces', text.replace(/^(.+)$/gm, '    $1  ')],
    ['text that says True', text.replace('true', 'True')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
  ])('%s takes the top-level options as defaults', async (_, caches) => {
    expect(await parseCaches({ caches, 'restore-keys': 'top-', save: 'branches' }, { front: 'plugin' })).toEqual(
      expected,
    );
  });

  test('anchors and merge keys work', async () => {
    const caches =
      '- &first\n  path: a\n  key: &key k\n  compression: 9\n- <<: *first\n  path: b\n- { path: c, key: *key }';
    expect(await parseCaches({ caches }, { front: 'action' })).toMatchObject([
      { path: ['a'], key: 'k', compression: 9 },
      { path: ['b'], key: 'k', compression: 9 },
      { path: ['c'], key: 'k', compression: 3 },
    ]);
  });

  test.each([
    ['- path: a\n- pth: b', 'Unknown option "pth" in item 2 of "caches". Did you mean "path"?'],
    ['- path: a\n- key: b', 'The option "path" in item 2 of "caches" is missing.'],
    ['- path: a\n  caches: []', 'Unknown option "caches" in item 1'],
    ['- path:\n    - out\n    - !out/tmp', 'on line 3: "- !out/tmp". Put quotes around'],
    ['- path:\n    - out\n    - ! out/tmp', 'Put quotes around'],
    ['- path:\n    - out\n    - !!out/tmp', 'Put quotes around'],
    ['- path: *.log', 'Put quotes around'],
    ['- path: a\n  key: {{ os }}-x', 'Put quotes around'],
    ['- path: a\n  key: {{ os }}', 'put quotes around'],
    ['- path: a\n\tkey: b', 'Indent with spaces, not tabs.'],
    ['- path:\u00a0a\n  key: b', 'no-break space'],
    ['```yaml\n- path: a\n```', 'Remove the Markdown fence'],
    ['- path: a\n  path: b', 'Map keys must be unique'],
    ['path: a', 'must be a list'],
    ['# nothing', 'must be a list'],
    ['- node_modules', 'has no options in item 1'],
    [Buffer.from('- path: caf\xe9', 'latin1'), 'Save it as UTF-8'],
    [Buffer.from('- path: a', 'utf16le'), 'Save it as UTF-8'],
    [Array(65).fill({ path: 'a' }), 'lists 65 caches, and the limit is 64'],
    [`- path: ${'a'.repeat(1_000_000)}`, 'longer than 1 MB'],
  ])('fault %# names its cause', async (caches, message) => {
    expect(await refusalOf({ caches }, 'action')).toContain(message);
  });
});

test.each([
  ['node', 'npm, pnpm or yarn'],
  ['Node.js', 'npm, pnpm or yarn'],
  ['python3', 'pip, uv, poetry or pipenv'],
  ['rust', 'cargo'],
  ['npm, java', 'maven or gradle'],
  ['ruby', 'bundler'],
  ['golang', 'go'],
  ['.NET', 'nuget'],
  ['php', 'composer'],
])('the preset %s is answered with the tools of that language', async (preset, tools) => {
  await expect(parseCaches({ preset }, { front: 'command' })).rejects.toThrow(`Did you mean ${tools}?`);
});
