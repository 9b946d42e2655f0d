import { describe, expect, test } from 'vitest';
import { identify } from '../../src/keys/identify.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { contextWith } from './run-context.ts';

async function identityOf(options, changes = {}, files = { lock: '1' }) {
  const [settings] = await parseCaches({ path: 'out', ...options }, { front: 'library' });
  return identify(settings, contextWith(files, changes));
}

test('the key, the fallbacks and the paths are all expanded', async () => {
  const options = {
    name: 'npm',
    key: '{{ id }}-{{ .OS }}-{{ checksum "lock" }}',
    restoreKeys: '{{ id }}-{{ os }}-',
    path: 'out/{{ arch }}',
  };
  const identity = await identityOf(options);
  const sum = identity.key.slice('npm-linux-'.length);
  expect(identity).toEqual({
    name: 'npm',
    key: expect.stringMatching(/^npm-linux-[0-9a-f]{32}$/),
    restoreKeys: ['npm-linux-'],
    aliases: [],
    paths: ['out/x64'],
    shownPaths: ['out/x64'],
    pathVariables: [],
    keySpans: [
      { length: 3, expression: 'id' },
      { length: 1 },
      { length: 5, expression: 'os' },
      { length: 1 },
      { length: 32, expression: 'checksum "lock"' },
    ],
    keyParts: [
      { expression: 'id', value: 'npm' },
      { expression: 'os', value: 'linux' },
      { expression: 'checksum "lock"', value: sum, files: [{ name: 'lock', digest: '4355a46b19d3' }], fileCount: 1 },
    ],
    family: expect.stringMatching(/^[0-9a-f]{16}$/),
    familyPrefix: 'npm-linux-',
    warnings: [],
  });
});

test('commas, slashes and length pass through, so that different values give different keys', async () => {
  const key = `{{ branch }}|{{ workflow }}|{{ matrix }}|${'k'.repeat(1000)}`;
  expect((await identityOf({ key, matrix: 'x,y' })).key).toBe(`fix/a,b|Build, Test|x,y|${'k'.repeat(1000)}`);
});

test('only declared inputs enter a key', async () => {
  const options = { key: 'rust-{{ checksum "lock" }}', restoreKeys: 'rust-' };
  const elsewhere = { job: 'warm', branch: 'main', env: { RUSTUP_TOOLCHAIN: 'nightly' } };
  expect(await identityOf(options, elsewhere, { lock: '1', unused: '2' })).toEqual(await identityOf(options));
});

test("neither the key's parts nor the default name hold a variable's value", async () => {
  const { key, name, keyParts } = await identityOf({ key: '{{ id }}-{{ .Env.TOOL }}', path: 'tools/{{ env.TOOL }}' });
  expect({ key, name }).toEqual({ key: 'tools/$TOOL-v-secret', name: 'tools/$TOOL' });
  expect(keyParts).toEqual([{ expression: 'id', value: 'tools/$TOOL' }, { expression: 'env "TOOL"' }]);
});

describe('the default key', () => {
  test.each([
    [{ name: 'deps' }, {}, 'deps-linux-x64'],
    [{}, {}, 'unit-linux-x64@Build, Test'],
    [{}, { workflowFile: 'ci.yml' }, 'unit-linux-x64@ci.yml'],
    [{}, { platform: 'buildkite' }, 'unit-linux-x64'],
    [{ namespace: 'shared' }, { platform: 'buildkite', workflow: 'app' }, 'unit-linux-x64@app'],
    [{}, { job: '' }, 'out-linux-x64'],
    [{ path: ['z', './out/', '!out/tmp'] }, { job: '' }, 'out-linux-x64'],
    [{ path: '~/.npm' }, { job: '' }, '~/.npm-linux-x64'],
    [{ name: '{{ os' }, {}, '{{ os-linux-x64'],
    [{ matrix: 'null' }, {}, 'unit-linux-x64@Build, Test'],
    [{ matrix: '{}' }, {}, 'unit-linux-x64@Build, Test'],
    [{ matrix: '{{matrix}}' }, {}, 'unit-linux-x64@Build, Test'],
    [{ matrix: '1.10' }, {}, 'unit-linux-x64-1.10@Build, Test'],
    [{}, { matrix: '{"node": 20}' }, 'unit-linux-x64-node=20@Build, Test'],
    [{ matrix: '{\n  "os": "linux",\n  "node": 20\n}' }, {}, 'unit-linux-x64-node=20,os=linux@Build, Test'],
    [{ matrix: '{"a": "1,b=2"}' }, {}, 'unit-linux-x64-a="1,b=2"@Build, Test'],
  ])('for %j in %j is %s', async (options, changes, key) => {
    expect(await identityOf(options, changes)).toMatchObject({ key, warnings: [] });
  });

  test('ignores the order of nested matrix values', async () => {
    const [one, other] = ['{"t":{"a":1,"b":2}}', '{"t":{"b":2,"a":1}}'];
    expect((await identityOf({ matrix: one })).key).toBe((await identityOf({ matrix: other })).key);
  });
});

test('a template can pick one value of the matrix leg', async () => {
  expect((await identityOf({ key: 'n{{ matrix.node }}', matrix: '{"os":"x","node":20}' })).key).toBe('n20');
});

describe('family', () => {
  const familyOf = async (...args) => (await identityOf(...args)).family;

  test('of a template ignores checksum, commit, date and build, and the job', async () => {
    const key = `k-{{ checksum "lock" }}{{ hashFiles('lock') }}@file:lock@{{ commit }}{{ date "%F" }}{{ epoch }}{{ build }}`;
    const later = { commit: 'beef', build: '9002', now: () => 0, job: 'other' };
    expect(await familyOf({ key }, later, { lock: '2' })).toBe(await familyOf({ key }));
  });

  test.each([{ os: 'darwin' }, { branch: 'main' }, { env: { TOOL: 'other' } }, { matrix: 'x' }])(
    'of a template differs with %j',
    async (changes) => {
      const key = '{{ os }}-{{ branch }}-{{ env "TOOL" }}-{{ matrix }}-{{ commit }}';
      expect(await familyOf({ key }, changes)).not.toBe(await familyOf({ key }));
    },
  );

  test('of a literal key is the job, the leg and the longest restore key that it starts with', async () => {
    const options = {
      key: 'npm-linux-1a2b3c4d',
      restoreKeys: ['npm-', 'npm-linux-', 'a-longer-other-'],
      matrix: '{"a":1,"b":2}',
    };
    const family = await familyOf(options);
    expect(await familyOf({ key: 'NPM-Linux-5E6F7A8B', restoreKeys: 'npm-LINUX-', matrix: '{"b":2,"a":1}' })).toBe(
      family,
    );
    expect(await familyOf({ ...options, key: 'npm-macos-1a2b3c4d' })).not.toBe(family);
    expect(await familyOf({ ...options, matrix: '{"a":1,"b":3}' })).not.toBe(family);
    expect(await familyOf(options, { job: 'lint' })).not.toBe(family);
  });

  test('of a literal key without such a restore key is its own', async () => {
    const family = await familyOf({ key: 'npm-aaa', restoreKeys: 'yarn-' });
    expect(await familyOf({ key: 'npm-bbb', restoreKeys: 'yarn-' })).not.toBe(family);
    expect(await familyOf({ key: 'npm-aaa' }, { job: 'lint' })).toBe(family);
  });
});

describe('likely mistakes', () => {
  test('an unset variable is a warning in a key, and never a fallback that matches everything', async () => {
    expect(await identityOf({ key: 'k{{ env.UNSET }}', restoreKeys: '{{ env.UNSET }}' })).toMatchObject({
      key: 'k',
      restoreKeys: [],
      warnings: [
        'Part of "key" is empty, because the variable UNSET is unset or empty.',
        'Part of "restore-keys" is empty, because the variable UNSET is unset or empty.',
      ],
    });
  });

  test.each([
    [{ key: '{{ env.UNSET }}' }, 'gives an empty key, because the variable UNSET'],
    [{ path: '{{ env.UNSET }}/' }, '"path" ({{ env.UNSET }}/) has an empty part, because the variable UNSET'],
    [{ path: '{{ matrix }}/' }, '"path" ({{ matrix }}/) starts with an empty part'],
    [{ path: '# a comment' }, '"path" has only comments'],
    [{ restoreKeys: 'k-{{ oss }}' }, '"restore-keys" (k-{{ oss }}) has the unknown expression'],
  ])('%j is refused', async (options, message) => {
    await expect(identityOf(options)).rejects.toThrow(message);
  });
});
