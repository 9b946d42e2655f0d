import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { answers, startGitHub } from '../stand-ins/github/index.ts';
import { cleanEnvironment, commandPath } from '../support/command.ts';
import { directorySite, entryFiles, gitHubSite, library, Machine, type Site } from '../support/machine.ts';
import { onEveryStore } from '../support/sites.ts';
import { scratch, writeTree } from '../support/trees.ts';

const segment = 8 * 1024 * 1024;
const large = randomBytes(2 * segment + 1234);

function streams(site: Site, run = {}) {
  const { context } = new Machine(site, {}, run);
  const written: Buffer[] = [];
  const optionsOf = (options: object) => ({ key: 'k', ...site.options, ...options });
  return {
    context,
    written: () => Buffer.concat(written),
    put: (content: string | Buffer | AsyncIterable<string | Buffer>, options = {}) => {
      const isWhole = typeof content === 'string' || Buffer.isBuffer(content);
      return library.put(optionsOf(options), context, isWhole ? Readable.from([content]) : content);
    },
    async get(options = {}) {
      written.length = 0;
      const sink = new Writable({ write: (chunk, _, done) => done(void written.push(chunk)) });
      return {
        ...(await library.get(optionsOf(options), context, sink)),
        text: `${written[0]?.subarray(0, 99) ?? ''}`,
      };
    },
  };
}

onEveryStore((kind) => {
  test('a stream of several segments comes back', async () => {
    await using site = await kind.start();
    const { put, get, written } = streams(site);
    expect(await put(large, { scope: 'build' })).toMatchObject({ status: 'saved', bytes: large.length });
    expect(await get({ scope: 'build' })).toMatchObject({ status: 'hit', bytes: large.length });
    expect(written().equals(large)).toBe(true);
    expect((await streams(site, { build: '2' }).get({ scope: 'build' })).status).toBe('miss');
  });
});

test('an empty stream is a hit, which verify and prune accept and no cache meets', async () => {
  const site = directorySite();
  const { put, get, context } = streams(site);
  await put('');
  expect(await get()).toMatchObject({ status: 'hit', bytes: 0 });
  expect((await library.verify(site.options, context)).entries.map(({ key, fault }) => [key, fault])).toEqual([
    ['k', undefined],
  ]);
  expect((await new Machine(site, { path: 'stream' }).restore()).status).toBe('miss');
  const later = { ...context, now: () => Date.now() + 20 * 86_400_000 };
  await streams(site, { branch: 'topic' }).put('x', { key: 'old' });
  expect((await library.prune(site.options, later)).deleted).toContainEqual(expect.objectContaining({ key: 'old' }));
});

test('update, keep and restore-keys mean what they do for caches', async () => {
  const site = directorySite();
  const { put, get } = streams(site);
  const rolling = { key: 'db-1', update: 'on-change', keep: 1 };
  await put('one', { key: 'db-1' });
  expect(await put('two', { key: 'db-1' })).toMatchObject({ status: 'skipped', bytes: 3 });
  expect((await put('one', rolling)).status).toBe('unchanged');
  expect(await put('three', rolling)).toMatchObject({ status: 'saved', pruned: [{ key: 'db-1' }] });
  expect(entryFiles(site.store)).toHaveLength(1);
  expect(await get({ key: 'db-2', restoreKeys: 'db-' })).toMatchObject({ status: 'fallback', text: 'three' });
});

test('under a verify key, only a signed stream is written', async () => {
  const { signingKey, verifyKey } = makeKeyPair();
  const { put, get } = streams(directorySite());
  await put('signed', { signingKey });
  await put('unsigned', { update: 'on-change', keep: 'all' });
  expect(await get({ verifyKey })).toMatchObject({ text: 'signed', warnings: [expect.stringContaining('not signed')] });
  await expect(put('x', { key: 'other', verifyKey })).rejects.toThrow('no signing key');
});

test('damage ends a get after the last sound segment, and the next put replaces the entry', async () => {
  const site = directorySite();
  const { put, get, written, context } = streams(site);
  await put(large);
  const [file] = entryFiles(site.store);
  const bytes = fs.readFileSync(file);
  bytes[segment + 9999] ^= 1;
  fs.writeFileSync(file, bytes);
  await expect(get()).rejects.toThrow(/only .* could be written.*does not match its digest/);
  expect(written().equals(large.subarray(0, segment))).toBe(true);
  expect((await library.verify(site.options, context)).entries[0].fault).toContain('digest');
  expect((await put('anew')).status).toBe('saved');
  expect((await get()).text).toBe('anew');
});

test.concurrent('a source that fails or falls silent stores nothing', async () => {
  const site = directorySite();
  const { put } = streams(site);
  async function* failing() {
    yield 'start';
    throw new Error('the dump broke');
  }
  await expect(put(failing())).rejects.toThrow('the dump broke');
  await expect(put(new PassThrough(), { timeout: '1s' })).rejects.toThrow('"timeout"');
  expect(entryFiles(site.store)).toEqual([]);
});

test.concurrent('a run that may not write, and a store in trouble, are failures', async () => {
  await expect(streams(directorySite(), { readOnly: 'it is a fork' }).put('x')).rejects.toThrow('only reads');
  const broken = streams(directorySite(`${writeTree(scratch(), { file: '' })}/file/store`));
  await expect(broken.put('x')).rejects.toThrow('The put failed');
  await using github = await startGitHub();
  github.fail('lookup', { ...answers.unavailable(), times: Infinity });
  await expect(streams(gitHubSite(github)).get({ timeout: '1s' })).rejects.toThrow('The get failed');
});

function command(store: string, ...args: string[]) {
  const child = spawn(process.execPath, [commandPath, ...args, '--store', store], {
    cwd: scratch(),
    env: cleanEnvironment(),
  });
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]).then(([[code], stderr]) => ({ code, stderr }));
  return { child, ended };
}

test.concurrent('the command keeps standard output for the content, and is quiet on a closed pipe', async () => {
  const store = scratch();
  const start = (...args: string[]) => command(store, ...args, '--namespace', 'app');
  const put = start('put', 'k');
  put.child.stdin.end(large);
  expect(await put.ended).toMatchObject({ code: 0, stderr: expect.stringContaining('Saved ') });

  const [whole, cut, miss] = [start('get', 'k', '--json'), start('get', 'k'), start('get', 'other')];
  cut.child.stdout.once('data', () => cut.child.stdout.destroy());
  const [content, nothing] = await Promise.all([buffer(whole.child.stdout), text(miss.child.stdout)]);
  expect(content.equals(large)).toBe(true);
  expect(await whole.ended).toMatchObject({ code: 0, stderr: expect.stringContaining('"status":"hit"') });
  expect(await cut.ended).toEqual({ code: 141, stderr: '' });
  expect([(await miss.ended).code, nothing]).toEqual([3, '']);
});

test.skipIf(process.platform === 'win32').concurrent('a cancelled put stores nothing', async () => {
  const store = scratch();
  const { child, ended } = command(store, 'put', 'k');
  await new Promise((resolve) => child.stdin.write(large.subarray(0, segment + 2e6), resolve));
  child.kill('SIGTERM');
  child.stdin.on('error', () => undefined).end();
  expect((await ended).code).toBe(143);
  expect(fs.readdirSync(store, { recursive: true, withFileTypes: true }).filter((one) => one.isFile())).toEqual([]);
});
