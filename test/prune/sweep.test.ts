import { once } from 'node:events';
import { existsSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { CreateMultipartUploadCommand, ListMultipartUploadsCommand, PutObjectCommand } from '@aws-sdk/client-s3';
import { describe, expect, test } from 'vitest';
import { S3Keys } from '../../src/stores/s3/keys.ts';
import { answers } from '../stand-ins/github/index.ts';
import { startBucket } from '../support/bucket.ts';
import { directorySite } from '../support/machine.ts';
import { onEveryStore } from '../support/sites.ts';
import { has } from '../support/tools.ts';
import { causesOf, cloneWith, DAY, HOUR, listed, onPull, startDirectoryScene, startScene } from './scene.ts';

const after = (time: number) => ({ now: () => Date.now() + time });
const ofBuild = { scope: 'build' };

onEveryStore(({ name, start }) => {
  async function startOn() {
    const site = await start();
    const scene = await startScene(name === 'GitHub' ? undefined : site);
    return { ...scene, [Symbol.asyncDispose]: () => Promise.all([scene.github.close(), site[Symbol.asyncDispose]()]) };
  }

  test('scopes that are gone are swept, and a dry run only says so', async () => {
    await using scene = await startOn();
    const { refs, pulls, runs } = scene.github.contents;
    refs.add('refs/heads/Feature/x').add('refs/tags/v1').add('refs/heads/v2');
    pulls.set(1, 'open').set(2, 'closed');
    runs.set(11, { status: 'waiting' }).set(12, { status: 'completed', conclusion: 'success' });
    runs.set(13, { status: 'completed', conclusion: 'failure' });
    await Promise.all([
      scene.save('main'),
      scene.save('feature', { branch: 'Feature/x' }),
      scene.save('deleted', { branch: 'feature/x' }),
      scene.save('queued', { branch: 'gh-readonly-queue/main/pr-2-abc' }),
      scene.save('tagged', { tag: 'v1' }),
      scene.save('untagged', { tag: 'v2' }),
      scene.save('open', onPull(1)),
      scene.save('closed', onPull(2)),
      scene.save('running', { ...onPull(2), build: '11' }, ofBuild),
      scene.save('passed', { build: '12' }, ofBuild),
      scene.save('failed', { build: '13' }, ofBuild),
    ]);
    const expected = {
      deleted: 'deleted-branch',
      queued: 'merge-queue',
      untagged: 'deleted-tag',
      closed: 'closed-pull-request',
      passed: 'finished-build',
    };
    expect(causesOf((await scene.prune({ dryRun: true })).deleted)).toEqual(expected);
    expect(await scene.keys()).toHaveLength(11);

    const report = await scene.prune();
    expect(report).toMatchObject({ status: 'complete', warnings: [], left: [] });
    expect(causesOf(report.deleted)).toEqual(expected);
    expect(await scene.keys()).toEqual(['failed', 'feature', 'main', 'open', 'running', 'tagged']);
    expect(causesOf((await scene.prune({}, after(4 * DAY))).deleted)).toEqual({ failed: 'idle-build' });
  });

  test('superseded and unused entries go, then others down to a size, but no protected one', async () => {
    await using scene = await startOn();
    scene.github.contents.refs.add('refs/heads/dev').add('refs/heads/release/1');
    for (const key of ['k-1', 'k-2', 'k-3']) await scene.save(key, {}, { restoreKeys: 'k-' });
    await scene.save('dev', { branch: 'dev' });
    await scene.save('release', { branch: 'release/1' });
    const protect = 'release/*';
    const trimmed = await scene.prune({ protect, keep: 2, maxSize: '1KB' });
    expect(causesOf(trimmed.deleted)).toEqual({ 'k-1': 'superseded', dev: 'over-size', 'k-2': 'over-size' });
    expect(trimmed.warnings).toEqual([expect.stringMatching(/^"max-size" is 1 kB, but .* has to stay/)]);
    expect((await scene.prune({ protect }, after(13 * DAY))).deleted).toEqual([]);
    expect(causesOf((await scene.prune({ protect }, after(15 * DAY))).deleted)).toEqual({ 'k-3': 'expired' });
    expect(await scene.keys()).toEqual(['release']);
  });

  test.each([
    ['a pull request', onPull(1), ['k-main', 'k-theirs']],
    ['a run that only reads', { readOnly: 'it was started by workflow_run' }, ['k-main', 'k-own', 'k-theirs']],
  ])('whatever its options, %s deletes from no other live scope', async (_, run, staying) => {
    await using scene = await startOn();
    scene.github.contents.pulls.set(1, 'open').set(2, 'open').set(3, 'closed');
    const runs = { main: {}, own: onPull(1), theirs: onPull(2), closed: onPull(3) };
    for (const [key, saver] of Object.entries(runs)) await scene.save(`k-${key}`, saver);
    const report = await scene.prune({ keep: 1, maxAge: '1s', maxSize: '1KB' }, { ...run, ...after(2 * HOUR) });
    expect(report.notices).toEqual([expect.stringContaining('only those that are gone')]);
    expect(await scene.keys()).toEqual(staying);
  });
});

describe('a scope stays, with a warning,', () => {
  test('if another repository saved it, which may have any branch for its default', async () => {
    await using scene = await startDirectoryScene();
    scene.github.contents.pulls.set(2, 'closed');
    const repository = 'github.com/octo/other';
    await scene.save('branch', { repository, branch: 'trunk' });
    await scene.save('pull', { repository, ...onPull(2) });
    expect(await scene.prune()).toMatchObject({
      deleted: [],
      warnings: [expect.stringContaining('repository that saved it')],
    });
    expect(causesOf((await scene.prune({ maxSize: '1KB' })).deleted)).toEqual({ pull: 'over-size' });
  });

  const list = (body: unknown) => ({ effect: 'answer', status: 200, body }) as const;
  test.each([
    ['an empty list of branches', 'list-refs', list([]), 'does not list main'],
    ['an answer that is no list', 'list-refs', list({}), 'not a list'],
    ['a repository that the token cannot see', 'list-refs', { effect: 'answer', status: 404 }, '404'],
    ['a refusal to confirm', 'get-ref', { effect: 'answer', status: 403 }, '"contents: read"'],
  ] as const)('on %s', async (_, kind, effect, words) => {
    await using scene = await startDirectoryScene();
    await scene.save('k', { branch: 'gone' });
    scene.github.fail(kind, effect);
    expect(await scene.prune()).toMatchObject({
      status: 'complete',
      deleted: [],
      warnings: [expect.stringContaining(words)],
    });
  });

  test('if its pull request cannot be looked up, while the others are judged', async () => {
    await using scene = await startDirectoryScene();
    scene.github.contents.pulls.set(2, 'closed');
    await Promise.all([scene.save('unknown', onPull(1)), scene.save('closed', onPull(2))]);
    const blind = await scene.prune({ token: scene.github.token({ contents: 'read' }) });
    expect(blind).toMatchObject({ deleted: [], warnings: [expect.stringContaining('"pull-requests: read"')] });
    expect(await scene.prune()).toMatchObject({
      kept: [{ key: 'unknown', ground: 'unknown-scope' }],
      warnings: [expect.stringContaining('pull request 1')],
    });
  });
});

test('what a list lacks is asked about by name', async () => {
  await using scene = await startDirectoryScene();
  const { github } = scene;
  github.contents.refs.add('refs/heads/dev');
  github.contents.pulls.set(1, 'open');
  await Promise.all([scene.save('dev', { branch: 'dev' }), scene.save('open', onPull(1))]);
  github.fail('list-refs', { effect: 'answer', status: 200, body: [{ ref: 'refs/heads/main' }] });
  github.fail('list-pulls', { effect: 'answer', status: 200, body: [] });
  expect(await scene.prune()).toMatchObject({ deleted: [], warnings: [] });
  expect(github.requestsOf('get-ref', 'get-pull')).toHaveLength(2);
});

test('scopes that a rate limit kept from being judged make it incomplete', async () => {
  await using scene = await startDirectoryScene();
  await scene.save('k', onPull(1));
  scene.github.fail('list-pulls', answers.rateLimited(3600));
  expect(await scene.prune()).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('throttled') });
});

test("the repository's own word on its default branch counts too", async () => {
  await using scene = await startDirectoryScene();
  scene.github.contents.defaultBranch = 'trunk';
  scene.github.contents.refs.add('refs/heads/trunk');
  await scene.save('k', { branch: 'trunk' });
  expect((await scene.prune({ maxSize: '1KB' })).kept).toMatchObject([{ ground: 'default-newest' }]);
});

describe.skipIf(!has('git'))('without a token', () => {
  async function pruneFrom({ clone, env }, platform = 'buildkite') {
    await using scene = await startDirectoryScene();
    const runs = {
      dev: { branch: 'dev' },
      gone: { branch: 'v1' },
      mine: { branch: 'mine' },
      v1: { tag: 'v1' },
      pull: onPull(1),
    };
    await Promise.all(Object.entries(runs).map(([key, run]) => scene.save(key, run)));
    const report = await scene.prune({ token: undefined }, { workspace: clone, env, platform });
    expect(scene.github.requests).toEqual([]);
    return report;
  }

  test("git tells branches from tags, and not whether a pull request is closed; a laptop's own branches live", async () => {
    const repository = cloneWith(['heads/dev', 'tags/v1']);
    repository.git(repository.clone, 'branch', 'mine');
    const report = await pruneFrom(repository);
    expect(causesOf(report.deleted)).toEqual({ gone: 'deleted-branch', mine: 'deleted-branch' });
    expect(report.warnings).toEqual([expect.stringContaining('git cannot tell a closed pull request')]);
    expect(causesOf((await pruneFrom(repository, 'local')).deleted)).toEqual({ gone: 'deleted-branch' });
  });

  test.each([
    ['is empty', 'does not list main', ({ git, remote }) => git(remote, 'update-ref', '-d', 'refs/heads/main')],
    [
      'cannot be read',
      'failed',
      ({ git, clone, remote }) => git(clone, 'remote', 'set-url', 'origin', `${remote}/none`),
    ],
    [
      'is another repository',
      'not of github.com/octo/app',
      ({ git, clone }) => git(clone, 'remote', 'set-url', 'origin', 'http://127.0.0.1:1/a/b'),
    ],
  ])('a remote that %s proves nothing', async (_, words, spoil) => {
    const repository = cloneWith([]);
    spoil(repository);
    expect(await pruneFrom(repository)).toMatchObject({
      deleted: [],
      warnings: expect.arrayContaining([expect.stringContaining(words)]),
    });
  });
});

test("Buildkite's builds are judged by its API if there is a token, and else by age", async () => {
  await using scene = await startDirectoryScene();
  const builds = [
    ...Array.from({ length: 100 }, (_, at) => ({ id: `other-${at}`, state: 'passed' })),
    { id: 'b-passed', state: 'passed', blocked: false },
    { id: 'b-blocked', state: 'passed', blocked: true },
    { id: 'b-running', state: 'running' },
  ];
  const server = createServer(({ url = '', headers }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    if (headers.authorization !== 'Bearer dummy-token') return void response.writeHead(401).end('{}');
    if (pathname !== '/v2/organizations/octo/pipelines/app/builds') return void response.writeHead(404).end('{}');
    const [page, size] = ['page', 'per_page'].map((name) => Number(searchParams.get(name)));
    response.end(JSON.stringify(builds.slice((page - 1) * size, page * size)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await using _ = server;
  for (const build of ['b-passed', 'b-blocked', 'b-running', 'b-unknown']) await scene.save(build, { build }, ofBuild);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v2`;
  const prune = (token: string, later: number) =>
    scene.prune(
      { dryRun: true },
      { ...after(later), env: { BUILDKITE_API_TOKEN: token, PITLANE_BUILDKITE_API_URL: url } },
    );

  expect(causesOf((await prune('dummy-token', 4 * DAY)).deleted)).toEqual({
    'b-passed': 'finished-build',
    'b-unknown': 'idle-build',
  });
  expect(await prune('wrong-token', DAY)).toMatchObject({
    deleted: [],
    warnings: [expect.stringContaining('read_builds')],
  });
  expect((await prune('', DAY)).deleted).toEqual([]);
  expect((await prune('', 4 * DAY)).deleted).toHaveLength(4);
});

describe('abandoned uploads', () => {
  test("a directory's old partial files go, and one that is being written stays", async () => {
    const site = directorySite();
    await using scene = await startScene(site);
    const uploads = join(site.store, 'octo=2fapp/uploads');
    mkdirSync(uploads, { recursive: true });
    const [old, busy] = ['elsewhere-1-a', 'elsewhere-2-b'].map((name) => join(uploads, name));
    for (const file of [old, busy]) writeFileSync(file, 'partial');
    utimesSync(old, 1, 1);
    expect((await scene.prune()).leftovers).toEqual({ cleared: 1, left: 0, bytes: 7 });
    expect([old, busy].map(existsSync)).toEqual([false, true]);
  });

  test("a bucket's parts, pointers and markers go after a day, and nothing that is not pitlane's", {
    tags: ['platform'],
  }, async () => {
    await using bucket = await startBucket();
    await using scene = await startScene(bucket);
    const { client, name: Bucket } = bucket;
    await scene.save('k');
    await scene.machine().restore();
    await client.send(new PutObjectCommand({ Bucket, Key: 'ci/octo=2fapp/used/notes.txt', Body: 'x' }));
    const staying = await bucket.objects();
    const [keys, lost] = [new S3Keys('ci/', 'octo/app'), listed('lost')];
    for (const Key of [keys.pointer(lost), keys.markerOf(keys.entry(lost))])
      await client.send(new PutObjectCommand({ Bucket, Key, Body: 'x' }));
    for (const Key of [keys.entry(lost), 'ci/octo=2fapp/backup.tar'])
      await client.send(new CreateMultipartUploadCommand({ Bucket, Key }));

    expect((await scene.prune({}, after(HOUR))).leftovers.cleared).toBe(0);
    expect((await scene.prune({}, after(2 * DAY))).leftovers.cleared).toBe(3);
    expect(await bucket.objects()).toEqual(staying);
    expect((await client.send(new ListMultipartUploadsCommand({ Bucket }))).Uploads).toMatchObject([
      { Key: 'ci/octo=2fapp/backup.tar' },
    ]);
  });
});
