import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { create } from '@actions/glob';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ConfigurationError } from '../../src/base/errors.ts';
import { checksum, hashFiles } from '../../src/keys/checksum.ts';
import { expandTemplate } from '../../src/keys/identify.ts';
import { writeTree } from '../support/trees.ts';
import { contextWith } from './run-context.ts';

const sumOf = async (files, ...patterns) => (await checksum(patterns, contextWith(files).directories)).value;
const lockSum = (content) => sumOf({ lock: content }, 'lock');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

describe('checksum', () => {
  const text = 'café 🏁\n\nb\n';

  test('is SHA-256 over each name, a NUL and the digest of the text', async () => {
    const sha256 = (data) => createHash('sha256').update(data).digest();
    expect(await lockSum(text)).toBe(
      sha256(Buffer.concat([Buffer.from('lock\0'), sha256(text)])).toString('hex', 0, 16),
    );
  });

  test.each([
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no final line end', text.trimEnd()],
    ['a byte-order mark', `\uFEFF${text}`],
    ['UTF-16LE and CRLF', utf16(text.replaceAll('\n', '\r\n'))],
    ['UTF-16BE', utf16(text).swap16()],
  ])('is the same for a lock file saved with %s', async (_, saved) => {
    expect(await lockSum(saved)).toBe(await lockSum(text));
  });

  test('is the same when a line end or a character straddles two reads', async () => {
    // Lines of odd length put each of their bytes at the end of some read.
    const long = '🏁x\n'.repeat(400_000);
    const expected = await lockSum(long);
    expect(await lockSum(long.replaceAll('\n', '\r\n'))).toBe(expected);
    expect(await lockSum(utf16(long.replaceAll('\n', '\r\n')))).toBe(expected);
  });

  test('counts every byte of a binary file, even one that starts like UTF-16', async () => {
    const files = [
      [0, 13, 10],
      [0, 10],
      [0xff, 0xfe, 0, 0xd8, 1, 0],
      [0xff, 0xfe, 1, 0xd8, 1, 0],
    ];
    expect(new Set(await Promise.all(files.map((bytes) => lockSum(Buffer.from(bytes))))).size).toBe(4);
  });

  test('changes with content and names, not with the order or spelling of patterns', async () => {
    const files = { 'd/a': '1', 'd/b': '2' };
    const expected = await sumOf(files, 'd');
    expect(await sumOf(files, 'd/b', './d/a', 'd/*')).toBe(expected);
    expect(await sumOf({ ...files, 'd/tmp/c': '3' }, 'd/', '!**/tmp')).toBe(expected);
    expect(await sumOf({ 'd/a': '2', 'd/b': '1' }, 'd')).not.toBe(expected);
    expect(await sumOf({ 'd/a': '1', 'd/c': '2' }, 'd')).not.toBe(expected);
  });

  test('follows the home directory when it moves', async () => {
    const [one, other] = [contextWith().directories, contextWith().directories];
    for (const { home } of [one, other]) writeTree(home, { '.tool-versions': 'node 22' });
    const result = await checksum(['~/.tool-versions'], one);
    expect(result.files).toMatchObject([{ name: '~/.tool-versions' }]);
    expect(await checksum(['~/.tool-versions'], other)).toEqual(result);
  });

  test('reads through a link to a file and a named link to a folder, and survives loops', async () => {
    const { directories } = contextWith({ 'real/a': '1' });
    for (const [target, link] of [
      ['real', 'link'],
      ['a', 'real/b'],
      ['.', 'real/up'],
      ['self', 'real/self'],
    ]) {
      symlinkSync(target, join(directories.workspace, link));
    }
    expect((await checksum(['link'], directories)).files.map(({ name }) => name)).toEqual(['link/a', 'link/b']);
  });

  test('lists the first hundred files and counts all', async () => {
    const files = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`d/${at}`, '']));
    const result = await checksum(['d'], contextWith(files).directories);
    expect([result.files.length, result.fileCount]).toEqual([100, 150]);
  });

  test('warns of a named file that is missing beside one that exists', async () => {
    const { warnings } = await checksum(['go.sum', 'go.mdo', '*.work'], contextWith({ 'go.sum': '' }).directories);
    expect(warnings).toEqual(['The checksum leaves out "go.mdo", which does not exist.']);
  });

  test('stops when aborted', async () => {
    const { directories } = contextWith({ a: '' });
    await expect(checksum(['a'], directories, AbortSignal.abort(new Error('stop')))).rejects.toThrow('stop');
  });
});

describe.each([checksum, hashFiles])('$name', (digest) => {
  test.each(['**/yarn.lock', 'empty', 'absent/a'])(
    'of %s, which matches no file, is an error naming it',
    async (pattern) => {
      const error = await digest([pattern], contextWith({ 'empty/': '', a: '' }).directories).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(ConfigurationError);
      expect(error.message).toContain(`No file matches ${digest.name} "${pattern}"`);
    },
  );

  test.skipIf(process.platform === 'win32')('names an unreadable folder, and passes once it is excluded', async () => {
    const { directories } = contextWith({ lock: '', 'private/lock': '' });
    chmodSync(join(directories.workspace, 'private'), 0);
    if (process.geteuid() === 0) {
      // Root can read anything.
      chmodSync(directories.workspace, 0o755);
      process.seteuid(65534);
    }
    try {
      await expect(digest(['**/lock'], directories)).rejects.toThrow(
        /Cannot read .*private for the key: permission denied/,
      );
      expect((await digest(['**/lock', '!private'], directories)).fileCount).toBe(1);
    } finally {
      process.seteuid(process.getuid());
    }
  });
});

describe('hashFiles', () => {
  test.each([
    [`hashFiles('a.txt')`, '225f1bbbc4b1a3d97c622a492d91ea8d6858d7e1164bbbb5953f74311d6d222e'],
    [`hashFiles('*.txt')`, '6ec7b73f58839768f5eb006d96b02ebaa7bf3d30c5daaccc832663c8266e0931'],
    [`hashFiles("b.txt", 'a.txt')`, '5e48c52efd764422ec109a0a745c8651ff9fabb8aa4870e46ad44929a811a325'],
    [`hashFiles 'b.txt' '*.txt'`, '6ec7b73f58839768f5eb006d96b02ebaa7bf3d30c5daaccc832663c8266e0931'],
  ])("%s gives the runner's digest", async (call, expected) => {
    expect((await expandTemplate(`{{ ${call} }}`, contextWith({ 'a.txt': 'a\n', 'b.txt': 'b\n' }))).text).toBe(
      expected,
    );
  });

  const names = ['B', 'a/x', 'a/y/x', 'a-b/x', 'a.x', '.hidden/x', 'z/x', 'z/{x,y}', 'z/\uFF5E', 'z/🏁'];
  const { directories } = contextWith(Object.fromEntries(names.map((name) => [name, `${name}\r\n`])));
  const { workspace } = directories;
  for (const [target, link] of [
    ['a', 'link'],
    ['B', 'file-link'],
    ['..', 'a/y/up'],
  ])
    symlinkSync(target, join(workspace, link));

  test.each(
    [
      ['**'],
      ['**/x'],
      ['z', 'a/y', 'a'],
      ['z/x', 'B', '**/y/*'],
      ['**/x', '!a', 'a/y'],
      ['# comment', 'z/{x,y}\nB'],
      ['link/x', 'file-link'],
      ['link/*', 'link', 'B'],
      ['link/x', '*.x'],
      ['*/'],
      ['--follow-symbolic-links', '**/x'],
      ['--follow-symbolic-links', 'link'],
    ].map((args) => [args]),
  )("lists the files that the runner's globber lists for %j", async (args) => {
    const debugLines = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    onTestFinished(() => debugLines.mockRestore());
    const followSymbolicLinks = args[0].startsWith('--');
    const lines = args.slice(followSymbolicLinks ? 1 : 0).flatMap((arg) => arg.split('\n'));
    const rooted = lines.map((line) => line.replace(/^(?!#)!?/, `$&${workspace}/`));
    const found = await (await create(rooted.join('\n'), { followSymbolicLinks })).glob();
    const hash = createHash('sha256');
    const files = found.filter((path) => statSync(path).isFile());
    for (const path of files) hash.update(createHash('sha256').update(readFileSync(path)).digest());

    const result = await hashFiles(args, directories);
    expect(result.files.map(({ name }) => join(workspace, name))).toEqual(files);
    expect(result.value).toBe(hash.digest('hex'));
  });

  test('skips files outside the workspace', async () => {
    writeTree(directories.home, { outside: '' });
    expect((await hashFiles(['~/outside', 'B'], directories)).fileCount).toBe(1);
  });

  test('fails on a broken link that it matches', async () => {
    const broken = contextWith({ a: '' }).directories;
    symlinkSync('gone', join(broken.workspace, 'b'));
    await expect(hashFiles(['*'], broken)).rejects.toThrow(/broken link .*b\./);
  });
});
