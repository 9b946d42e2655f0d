import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { optionsFor } from '../../src/options/option.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { project } from './project.ts';

describe.concurrent('help', () => {
  test('lists the commands, and without a command is a usage error', async () => {
    const [help, bare] = await Promise.all([project().run('--help'), project().run([])]);
    const listed = [...help.stdout.matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
    expect(listed).toEqual(
      expect.arrayContaining(['run', 'restore', 'save', 'exists', 'key', 'hash', 'list', 'delete']),
    );
    expect([help.code, bare.code, bare.stderr]).toEqual([0, 2, help.stdout]);
  });

  test('of run has a flag for every cache option, and shows no token', async () => {
    const { stdout } = await project().run('run --help', { GITHUB_TOKEN: 'ghp_dummy_value' });
    const flags = optionsFor(cacheOptions, 'command').map(({ name }) => (name === 'trim' ? 'no-trim' : name));
    for (const flag of flags) expect(stdout).toContain(`  --${flag} `);
    expect(stdout).not.toContain('ghp_dummy_value');
  });

  test('starts with examples and the usual flags, which are all that -h shows', async () => {
    const [long, short] = await Promise.all([project().run('help save'), project().run('save -h')]);
    expect(long.stdout).toMatch(/\nExamples:\n.*\nUsual options:\n {2}--preset .*--compression /s);
    expect(short.stdout).toMatch(/\nExamples:\n.*\nUsual options:\n {2}--preset /s);
    expect(short.stdout).not.toContain('--compression');
  });

  test("--version is the package's", async () => {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    expect((await project().run('--version')).stdout).toBe(`${version}\n`);
  });
});

test.concurrent.each([
  ['restor', 'Unknown command "restor". Did you mean "pitlane restore"?'],
  ['restore --path a --restore-key k', 'Unknown option --restore-key. Did you mean --restore-keys?'],
  ['list --tokn=ghp_dummy_value', 'Unknown option --tokn. Did you mean --token?'],
  [
    'restore --path a --scope brnch',
    'The option --scope must be branch, workflow, build or repository, not "brnch". Did you mean "branch"?',
  ],
  ['restore --key k', 'Found no lock file'],
  ['restore --path a b', 'Unexpected argument "b". Put a glob in quotes'],
  ['restore --path a --key a --key b', 'The option --key takes one value'],
  ['restore --path a --key --json', 'The option --key needs a value, but --json follows it.'],
  ['restore --path a --key=', 'The option --key is empty.'],
  ['restore --path a --pull-request abc', 'The option --pull-request must be a whole number'],
  ['restore --caches-file absent.yml', 'The option --caches-file names absent.yml, which does not exist.'],
  ['save --path a --key k-{{os', 'The template in "key" (k-{{os) has a "{{" without its "}}".'],
  ['restore --path a --key {{checksum("*.lock")}}', 'No file matches checksum "*.lock"'],
  ['save --path a --store ftp://127.0.0.1/cache', 'store'],
  ['run --path a', 'No command to run.'],
  ['run --path a node --version', 'Unexpected argument "node". Put "--" before the command'],
  ['key --caches-file caches.yml', 'Unknown option "pth" in item 1 of --caches-file.'],
  ['restore --path a --lookup-only=false', 'The option --lookup-only takes no value.'],
  ['hash', 'Nothing to hash.'],
  ['delete', 'Nothing to delete.'],
  ['delete npm-{{env.UNSET}} --prefix', 'Part of the key is empty, because the variable UNSET'],
])('pitlane %s exits with 2 and one line', async (args, message) => {
  const { code, stdout, stderr } = await project({ 'caches.yml': '- pth: a' }).run(args);
  expect(stderr).toContain(message);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^error: .*\n$/) });
});

describe.concurrent('key and hash', () => {
  test('print their result alone, and agree', async () => {
    const { run } = project({ lock: 'a\n' });
    const [key, hash] = await Promise.all([run(['key', '{{ checksum "lock" }}']), run('hash lock')]);
    expect(key).toEqual({ code: 0, signal: null, stdout: expect.stringMatching(/^[0-9a-f]{32}\n$/), stderr: '' });
    expect(hash).toEqual(key);
  });

  test("--hash-files gives the runner's digest", async () => {
    const { stdout } = await project({ 'a.txt': 'a\n', 'b.txt': 'b\n' }).run('hash --hash-files b.txt a.txt');
    expect(stdout).toBe('5e48c52efd764422ec109a0a745c8651ff9fabb8aa4870e46ad44929a811a325\n');
  });

  test('the context can be overridden, and a warning stays off standard output', async () => {
    const { stdout, stderr } = await project().run(
      'key --key {{branch}}-{{commit}}-{{env.UNSET}} --branch fix/a --commit abc',
    );
    expect([stdout, stderr]).toEqual(['fix/a-abc-\n', expect.stringMatching(/^warning: .*UNSET is unset/)]);
  });

  test('a caches file saved on Windows gives a key for each cache', async () => {
    const saved = Buffer.from('\uFEFF- path: a\r\n  key: one-{{ branch }}\r\n- path: b\r\n  key: two\r\n', 'utf16le');
    expect(await project({ 'caches.yml': saved }).json('key --caches-file caches.yml')).toMatchObject({
      caches: [
        { name: 'a', key: 'one-main', keyParts: [{ expression: 'branch', value: 'main' }] },
        { name: 'b', key: 'two' },
      ],
    });
  });
});
