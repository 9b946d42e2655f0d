import { describe, expect, test } from 'vitest';
import { HOUR, MINUTE, type Run, startGitHub } from '../index.ts';
import { clientOf, putBlob, seed } from './client.ts';

describe('a lookup', () => {
  const pull = { ref: 'refs/pull/7/merge', baseRef: 'release' };

  // Entries are written `key@ref`, oldest first.
  test.for<[string, Run, string[], string[], string]>([
    ['prefers the exact key to a newer, longer one', {}, ['a@main', 'ab@main'], ['a'], 'a'],
    ['tries the key as a prefix before the restore keys', {}, ['ab@main', 'r@main'], ['a', 'r'], 'ab'],
    ['takes the newest of several with the prefix', {}, ['a2@main', 'a3@main', 'a1@main'], ['x', 'a'], 'a1'],
    ['tries restore keys in order', {}, ['r1@main', 's1@main'], ['x', 'r', 's'], 'r1'],
    ['ignores case and gives the stored spelling', {}, ['Linux-A@main'], ['LINUX-a'], 'Linux-A'],
    ['tries all keys in its own scope first', { ref: 'topic' }, ['a0@topic', 'a1@main'], ['a1', 'a'], 'a0'],
    ['reads the base branch before the default branch', pull, ['a1@release', 'a2@main'], ['a'], 'a1'],
    ['reaches the default branch from a pull request', pull, ['a@main'], ['a'], 'a'],
    [
      'follows the default branch given',
      { ref: 'topic', defaultBranch: 'trunk' },
      ['a1@trunk', 'a2@main'],
      ['a'],
      'a1',
    ],
    ['sees no other branch or pull request', pull, ['a@topic', 'a@refs/pull/8/merge'], ['a'], ''],
    ['sees nothing but its own on the default branch', {}, ['a@topic', 'a@refs/tags/main'], ['a'], ''],
  ])('%s', async ([, run, stored, [key, ...restoreKeys], matched]) => {
    await using github = await startGitHub();
    for (const entry of stored) seed(github, ...(entry.split('@') as [string, string]));
    const answer = await clientOf(github, run).lookup(key, ...restoreKeys);
    expect(answer).toMatchObject({ status: 200, ok: matched !== '', matched_key: matched });
  });

  test('never matches another version', async () => {
    await using github = await startGitHub();
    github.entries.add({ ref: 'main', key: 'a', version: 'other' }, '');
    expect((await clientOf(github).lookup('a')).ok).toBe(false);
  });

  test('is held to the limits on keys', async () => {
    await using github = await startGitHub();
    const { lookup } = clientOf(github);
    expect((await lookup('k'.repeat(512), ...'123456789')).status).toBe(200);
    for (const answer of [lookup('k'.repeat(513)), lookup('k', 'a,b'), lookup('k', ...'0123456789')]) {
      expect(await answer).toMatchObject({ status: 400, code: 'invalid_argument' });
    }
  });

  test('can lag behind a save and a delete, while reserving does not', async () => {
    await using github = await startGitHub({ switches: { visibilityDelayMs: MINUTE } });
    const { lookup, reserve } = clientOf(github);
    const entry = seed(github, 'a');
    expect([(await lookup('a')).ok, (await reserve('a')).status]).toEqual([false, 409]);
    github.clock.advance(MINUTE);
    github.entries.remove(entry);
    expect([(await lookup('a')).ok, (await reserve('a')).status]).toEqual([true, 200]);
    github.clock.advance(MINUTE);
    expect((await lookup('a')).ok).toBe(false);
  });
});

describe('a reservation', () => {
  test('blocks its key in its scope for 24 hours, and hides from lookups', async () => {
    await using github = await startGitHub();
    expect((await clientOf(github).reserve('a')).ok).toBe(true);
    expect((await clientOf(github, { ref: 'topic' }).reserve('a')).ok).toBe(true);
    github.clock.advance(24 * HOUR - MINUTE);
    expect(await clientOf(github).reserve('A')).toMatchObject({ status: 409, code: 'already_exists' });
    expect((await clientOf(github).lookup('a')).ok).toBe(false);
    github.clock.advance(MINUTE);
    expect((await clientOf(github).reserve('a')).ok).toBe(true);
  });

  test('becomes an entry only with an uploaded blob of the stated size', async () => {
    await using github = await startGitHub();
    const { reserve, finalize } = clientOf(github);
    const { signed_upload_url } = await reserve('a');
    expect((await finalize('a', 3)).code).toBe('not_found');
    await putBlob(signed_upload_url, 'abc');
    expect((await finalize('a', '4')).ok).toBe(false);
    expect((await finalize('a', 3)).ok).toBe(true);
    await putBlob(signed_upload_url, 'later');
    expect(github.entries.all().map((entry) => String(github.entries.read(entry)))).toEqual(['abc']);
  });

  test('is refused past 200 a minute, with the time to wait', async () => {
    await using github = await startGitHub();
    const { reserve } = clientOf(github);
    for (let count = 0; count < 200; count++) await reserve(`key-${count}`);
    expect(github.entries.reservations()).toHaveLength(200);
    const refused = await reserve('more');
    expect(refused.status).toBe(429);
    github.clock.advance(Number(refused.headers.get('retry-after')) * 1000);
    expect((await reserve('more')).ok).toBe(true);
  });
});

describe('the runtime token', () => {
  test.for<[Run, string | undefined, boolean]>([
    [{ event: 'schedule' }, 'refs/heads/main', true],
    [{ ref: 'refs/pull/7/merge' }, 'refs/pull/7/merge', true],
    [{ ref: 'refs/tags/v1', event: 'release' }, 'refs/heads/refs/tags/v1', true],
    [{ ref: 'gh-readonly-queue/main/pr-7-abc' }, 'refs/heads/gh-readonly-queue/main/pr-7-abc', true],
    [{ event: 'pull_request_target' }, undefined, true],
    [{ event: 'workflow_run', cacheMode: 'write' }, 'refs/heads/main', true],
    [{ cacheMode: 'read' }, undefined, true],
    [{ cacheMode: 'write-only' }, 'refs/heads/main', false],
    [{ cacheMode: 'none' }, undefined, false],
  ])('of %j writes to %s; reads: %s', async ([run, scope, reads]) => {
    await using github = await startGitHub();
    seed(github, 'on-main');
    const { reserve, lookup } = clientOf(github, run);
    const denied = { status: 200, ok: false, message: expect.stringMatching(/^cache write denied:/) };
    expect(await reserve('a')).toMatchObject(scope ? { ok: true } : denied);
    expect(github.entries.reservations()[0]?.ref).toBe(scope);
    const forbidden = { status: 403, msg: expect.stringContaining('cache read denied:') };
    expect(await lookup('on-main')).toMatchObject(reads ? { ok: true } : forbidden);
  });

  test('can be overruled by the switches', async () => {
    await using github = await startGitHub({ switches: { denyReads: true, denyWrites: true } });
    const { reserve, lookup } = clientOf(github);
    expect([(await reserve('a')).ok, (await lookup('a')).status]).toEqual([false, 403]);
  });

  test('lists its scopes as text in the claim "ac"', async () => {
    await using github = await startGitHub();
    const [, payload] = github.env({ ref: 'topic' }).ACTIONS_RUNTIME_TOKEN.split('.');
    expect(JSON.parse(JSON.parse(Buffer.from(payload, 'base64url').toString()).ac)).toEqual([
      { Scope: 'refs/heads/topic', Permission: 3 },
      { Scope: 'refs/heads/main', Permission: 1 },
    ]);
  });

  test('lasts six hours, and only where it was issued', async () => {
    await using github = await startGitHub();
    await using other = await startGitHub();
    const { lookup } = clientOf(github);
    expect((await clientOf({ ...github, url: other.url }).lookup('a')).status).toBe(401);
    github.clock.advance(6 * HOUR - MINUTE);
    expect((await lookup('a')).status).toBe(200);
    github.clock.advance(MINUTE);
    expect((await lookup('a')).status).toBe(401);
  });
});
