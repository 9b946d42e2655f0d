import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PutBucketPolicyCommand } from '@aws-sdk/client-s3';
import { describe, expect, test } from 'vitest';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { DirectoryQueue } from '../../../src/runs/queue/directory.ts';
import { listGroups, openQueue } from '../../../src/runs/queue/open.ts';
import type { QueueStore } from '../../../src/runs/queue/queue-store.ts';
import { awaitTurn, removeTicket } from '../../../src/runs/queue/wait.ts';
import { contextWith } from '../../keys/run-context.ts';
import { startScene } from '../../prune/scene.ts';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { oneWriteASecond, refusal, startGateway } from '../../stand-ins/s3/index.ts';
import { s3Servers, startBucket } from '../../support/bucket.ts';
import { users } from '../../support/ceph.ts';
import { directorySite } from '../../support/machine.ts';
import { scratch } from '../../support/trees.ts';
import { applicant } from '../world.ts';

const call = { signal: new AbortController().signal };
const waiting = { ...call, wait: 20_000, isDescendant: async () => false };
const write = async (store: QueueStore, text: string) => store.swap(await store.read(call), text, call);

/** Ceph answers 500 to a write that another overtakes. */
const raced = (error) => (error.kind === 'transient' ? false : Promise.reject(error));

function reach(where, env = {}, server?: AsyncDisposable) {
  const context = contextWith({}, { env, repository: 'github.com/octo/app' });
  const stores: QueueStore[] = [];
  return {
    async open(group = 'deploy', platform = context.platform) {
      const line = await openQueue(where, group, { ...context, platform }, {});
      stores.push(line.store);
      return line;
    },
    groups: () => listGroups(where, context, {}),
    async [Symbol.asyncDispose]() {
      for (const store of stores) store.close();
      await server?.[Symbol.asyncDispose]();
    },
  };
}

async function reachBucket(server) {
  const bucket = await startBucket(server);
  return reach(bucket.options, bucket.site().env(), bucket);
}

const kinds = {
  'a directory': async () => reach({ store: scratch() }),
  async GitHub() {
    const github = await startGitHub();
    return reach({ store: 'github', token: github.token({ contents: 'write' }) }, github.env(), github);
  },
  ...Object.fromEntries(s3Servers.map((server) => [server, () => reachBucket(server)])),
};

for (const [name, start] of Object.entries(kinds)) {
  describe(`on ${name}`, { tags: s3Servers.includes(name) ? ['platform'] : [] }, () => {
    test('of the writers that read one version exactly one succeeds, and its text is read back', async () => {
      await using place = await start();
      const stores = await Promise.all([0, 1, 2, 3].map(async () => (await place.open()).store));
      await Promise.all(stores.slice(2).map((store) => store.probe(call)));
      for (let round = 0, last: string; round < 4; round++) {
        const versions = await Promise.all(stores.map((store) => store.read(call)));
        expect(versions.map(({ text }) => text)).toEqual(stores.map(() => last));
        const won = await Promise.all(
          stores.map((store, at) => store.swap(versions[at], `é #${round} ${at}`, call).catch(raced)),
        );
        expect(won.filter(Boolean)).toHaveLength(1);
        last = `é #${round} ${won.indexOf(true)}`;
      }
    });

    test('of the writers that start a queue together exactly one succeeds', async () => {
      await using place = await start();
      for (let group = 0; group < 2; group++) {
        const stores = await Promise.all([0, 1, 2].map(async () => (await place.open(`${group}`)).store));
        await stores[0].probe(call);
        const none = await stores[0].read(call);
        const won = await Promise.all(stores.map((store, at) => store.swap(none, `${at}`, call).catch(raced)));
        expect(won.filter(Boolean)).toHaveLength(1);
        expect((await stores[0].read(call)).text).toBe(`${won.indexOf(true)}`);
      }
    });

    test('a writer that slept through many versions fails', async () => {
      await using place = await start();
      const { store } = await place.open();
      await store.probe(call);
      const old = [];
      for (let at = 0; at < 20; at++) {
        old.push(await store.read(call));
        expect(await store.swap(old[at], `${at}`, call)).toBe(true);
      }
      for (const at of [0, 1, 2, 3, 4, 19]) expect(await store.swap(old[at], 'late', call), `${at}`).toBe(false);
      expect((await store.read(call)).text).toBe('19');
    });

    test('groups of any name are kept apart, and listed', async () => {
      await using place = await start();
      expect(await place.groups()).toEqual([]);
      const names = ['app', 'App', 'app/deploy', 'a..b.lock', '.é *'].sort();
      for (const name of names)
        expect(await awaitTurn(await place.open(name), applicant(name), waiting)).toMatchObject({ fence: 1 });
      expect(await place.groups()).toEqual(names);
    });

    test('a job on Buildkite waits for one on GitHub', async () => {
      await using place = await start();
      const [first, second] = [await place.open(), await place.open('deploy', 'buildkite')];
      Object.assign(second.store.pace, { least: 10, most: 10 });
      await awaitTurn(first, applicant('a'), waiting);
      let released: Promise<boolean>;
      const onPosition = () => {
        released = removeTicket(first, 'a', 10_000);
      };
      expect(await awaitTurn(second, applicant('b'), { ...waiting, onPosition })).toMatchObject({ fence: 2 });
      expect(await released).toBe(true);
    });
  });
}

test('on a directory, a slow writer is not confirmed by a file that another slow writer left', async () => {
  const root = scratch();
  const store = new DirectoryQueue(root, 'deploy');
  for (let at = 1; at <= 20; at++) await write(store, `${at}`);
  expect(readdirSync(join(root, '.queues/deploy'))).toHaveLength(16);
  writeFileSync(join(root, '.queues/deploy/2.json'), 'left');
  expect(await store.swap({ tag: '2', text: 'left' }, 'late', call)).toBe(false);
});

test("in CI the machine's own folder is refused, and on a laptop it serves", async () => {
  const context = contextWith();
  for (const store of [undefined, join(context.directories.cache, 'store')])
    await expect(openQueue({ store }, 'deploy', context, {})).rejects.toThrow(/every agent shares/);
  const line = await openQueue({}, 'deploy', { ...context, platform: 'local' }, {});
  expect(await awaitTurn(line, applicant('a'), waiting)).toMatchObject({ status: 'granted' });
});

for (const kind of ['a directory', 'S3']) {
  test(`pruning ${kind} leaves the queues alone`, { tags: kind === 'S3' ? ['platform'] : [] }, async () => {
    await using bucket = kind === 'S3' ? await startBucket() : undefined;
    const site = bucket ?? directorySite();
    await using scene = await startScene(site);
    await using place = reach(site.options, bucket?.site().env());
    const { store } = await place.open();
    await write(store, 'held');
    await scene.save('gone', { branch: 'deleted' });
    const later = { now: () => Date.now() + 100 * 86_400_000 };
    expect((await scene.prune({}, later)).deleted).toHaveLength(1);
    expect((await store.read(call)).text).toBe('held');
  });
}

describe('an S3 server', { tags: ['platform'] }, () => {
  test.for([
    ['ignores If-Match', 'if-match', { status: 200, headers: { etag: '"1"' } }],
    ['ignores If-None-Match', 'if-none-match', { status: 200, headers: { etag: '"1"' } }],
    ['refuses a write whose If-Match holds', 'if-match', refusal(412, 'PreconditionFailed')],
    ['does not implement conditions', 'if-match', refusal(501, 'NotImplemented')],
  ] as const)('that %s is refused, and nothing is left in it', async ([fault, header, answer]) => {
    await using bucket = await startBucket();
    await using gateway = await startGateway(bucket.endpoint);
    gateway.on('put', ({ headers }) => (headers[header] && gateway.count('put') > 1 ? answer : undefined));
    await using place = reach(bucket.options, bucket.site({ endpoint: gateway.endpoint }).env());
    const error = await awaitTurn(await place.open(), applicant('a'), waiting).catch((error) => error);
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toContain(fault);
    expect(await bucket.objects()).toEqual([]);
  });

  test('that takes one write a second to a key grants a turn', async () => {
    await using bucket = await startBucket();
    await using gateway = await startGateway(bucket.endpoint);
    gateway.on('put', oneWriteASecond());
    await using place = reach(bucket.options, bucket.site({ endpoint: gateway.endpoint }).env());
    expect(await awaitTurn(await place.open(), applicant('a'), { ...waiting, wait: 30_000 })).toMatchObject({
      status: 'granted',
    });
  });

  test('that wants the ETag in quotes gets it so', async () => {
    await using bucket = await startBucket();
    await using gateway = await startGateway(bucket.endpoint);
    gateway.on('put', ({ headers }) => (/^"\w+"$/.test(headers['if-match'] ?? '') ? { status: 200 } : undefined));
    await using place = reach(bucket.options, bucket.site({ endpoint: gateway.endpoint }).env());
    const { store } = await place.open();
    expect([await write(store, '1'), await write(store, '2'), gateway.count('put')]).toEqual([true, true, 2]);
  });

  test.for(['ci-branch', 'ci-pull'])("with the manual's policy grants %s a turn or names the right", async (role) => {
    await using bucket = await startBucket();
    const manual = readFileSync(new URL('../../../docs/reference/s3.md', import.meta.url), 'utf8');
    const Policy = /## A policy.*?```json\n(.*?)```/s
      .exec(manual)[1]
      .replace(new RegExp(`111122223333:role/${role}`, 'g'), ':user/guest')
      .replace(/ci-cache(\/app)?/g, (_, prefix) => bucket.name + (prefix ? '/ci' : ''));
    await bucket.client.send(new PutBucketPolicyCommand({ Bucket: bucket.name, Policy }));
    await using place = reach(bucket.options, bucket.site({ keys: users.guest }).env());
    const turn = awaitTurn(await place.open(), applicant('a'), waiting);
    if (role === 'ci-pull') return expect(turn).rejects.toThrow(/s3:PutObject/);
    expect(await turn).toMatchObject({ status: 'granted' });
    expect(await bucket.objects()).toEqual(['ci/.queues/deploy.json']);
  });
});
