/** @module-tag platform */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { DeleteObjectCommand, ListMultipartUploadsCommand } from '@aws-sdk/client-s3';
import { describe, expect, test } from 'vitest';
import { S3Keys } from '../../src/stores/s3/keys.ts';
import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { listing, oneWriteASecond, refusal } from '../stand-ins/s3/index.ts';
import { startBucket, type TestBucket } from '../support/bucket.ts';
import { cephPageSize } from '../support/ceph.ts';
import { pitlane } from '../support/command.ts';
import { Machine, type Site } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';
import { addressOf, bucketBehindGateway, call, exactly, main, put, read, storeOf, version } from './subject.ts';

const keys = new S3Keys('ci/', 'octo/app');
const fiveMiB = { query: 'part_size_mb=5' };
const twoParts = randomBytes(6e6);
const day = 86_400_000;

const saver = (site: Site, bytes = 10) => new Machine(site).write({ 'out/file': randomBytes(bytes) });
const remove = ({ client, name }: TestBucket, Key: string) =>
  client.send(new DeleteObjectCommand({ Bucket: name, Key }));
const openUploads = async ({ client, name }: TestBucket) =>
  (await client.send(new ListMultipartUploadsCommand({ Bucket: name }))).Uploads ?? [];

async function expectRoundTrip(site: Site, bytes?: number) {
  const [from, to] = [saver(site, bytes), new Machine(site)];
  expect(await from.save()).toMatchObject({ status: 'saved', warnings: [] });
  expect(await to.restore()).toMatchObject({ status: 'hit', warnings: [] });
  expectSameTree(from.at('out'), to.at('out'));
}

describe('a round trip', () => {
  type Run = (store: string, env: Record<string, string>, folder: string) => Promise<string>;
  const fronts: Record<string, Run> = {
    async action(store, env, workspace) {
      const job = new Job({ workspace, env });
      const steps = [await job.uses('.', { store, path: 'out', key: 'k' }), ...(await job.finish())];
      return steps.map(({ log }) => log).join('\n');
    },
    plugin: async (store, env, checkout) =>
      (await new Agent({ env }).run({ plugins: [plugin({ store, path: 'out', key: 'k' })], checkout })).log,
    async command(store, env, cwd) {
      const flags = ['--store', store, '--path', 'out', '--key', 'k', '--namespace', 'n', '--branch', 'main'];
      const { stdout, stderr } = await pitlane(['run', ...flags, '--', 'true'], { cwd, env });
      return stdout + stderr;
    },
  };

  test.skipIf(!has('bash')).for(Object.keys(fronts))('through the %s shows nothing of the SDK', async (front) => {
    await using bucket = await startBucket();
    const { options, env } = bucket.site();
    const [from, to] = [writeTree(scratch(), { 'out/large': randomBytes(9e6), 'out/a/b': 'b' }), scratch()];
    const logs = [await fronts[front](options.store, env(), from), await fronts[front](options.store, env(), to)];
    expectSameTree(join(from, 'out'), join(to, 'out'));
    expect(logs.join()).not.toMatch(/warning|SDK|dummy/i);
  });

  test('works under a prefix of any characters', async () => {
    await using bucket = await startBucket();
    await expectRoundTrip({ ...bucket, options: { store: `s3://${bucket.name}/a b+c/é&<%25%3F>` } });
    expect((await bucket.objects()).filter((key) => key.startsWith('a b+c/é&<%?>/octo=2fapp/'))).toHaveLength(3);
  });

  test('goes through the proxy that the variables name', async () => {
    await using rig = await bucketBehindGateway();
    const env = { http_proxy: rig.gateway.endpoint };
    await expectRoundTrip(rig.bucket.site({ endpoint: 'http://s3.localhost:1', env }));
    expect(new Set(rig.gateway.requests.map(({ url }) => url.host))).toEqual(new Set(['s3.localhost:1']));
  });
});

describe('uploads', () => {
  test.for([
    { megabytes: 1, by: 'the URL' },
    { megabytes: 20, by: 'AWS_ENDPOINT_URL' },
  ])('of $megabytes MB to an endpoint given by $by are plain, in equal parts', async ({ megabytes, by }) => {
    await using rig = await bucketBehindGateway();
    const { bucket, gateway } = rig;
    gateway.on('any', ({ headers }) =>
      /checksum|trailer|chunked|STREAMING|expect|if-/.test(JSON.stringify({ ...headers, host: '' }))
        ? refusal(501, 'NotImplemented')
        : undefined,
    );
    const inUrl = bucket.site({ endpoint: 'http://127.0.0.1:1', query: `endpoint=${gateway.endpoint}` });
    await expectRoundTrip(by === 'the URL' ? inUrl : rig.site, megabytes * 1e6);
    const sizes = gateway.requests.filter(({ kind }) => kind === 'part').map(({ body }) => body.length);
    expect(sizes.sort((a, b) => b - a).slice(0, -1)).toEqual(megabytes === 1 ? [] : [2 ** 23, 2 ** 23]);
  });

  test('give the storage class to entries alone', async () => {
    await using rig = await bucketBehindGateway({ query: 'part_size_mb=5&storage_class=STANDARD' });
    await using store = await storeOf(rig.site);
    await put(store, addressOf('small'));
    await put(store, addressOf('large'), twoParts);
    const classed = rig.gateway.requests.filter(({ headers }) => headers['x-amz-storage-class'] === 'STANDARD');
    expect(classed.map(({ kind, body }) => `${kind} ${body.length}`)).toEqual(['put 7', 'begin 0']);
  });

  test.for(['refused', 'cancelled'])('leave nothing behind when a part is %s', async (fate) => {
    await using rig = await bucketBehindGateway(fiveMiB);
    const cancel = new AbortController();
    rig.gateway.on('part', ({ url }) => {
      if (url.searchParams.get('partNumber') !== '2') return undefined;
      if (fate === 'cancelled') cancel.abort(new Error('cancelled'));
      return refusal(403, 'QuotaExceeded');
    });
    const saving = saver(rig.site, 6e6).save({}, { signal: cancel.signal });
    if (fate === 'cancelled') await expect(saving).rejects.toThrow('cancelled');
    else expect(await saving).toMatchObject({ status: 'error', reason: expect.stringContaining('bucket is full') });
    expect([await openUploads(rig.bucket), await rig.bucket.objects()]).toEqual([[], []]);
  });

  test('outlast an error within a 200, a conflict, throttling and a lost reply', async () => {
    await using rig = await bucketBehindGateway(fiveMiB);
    const { gateway } = rig;
    const hidden = refusal(200, 'InternalError');
    gateway.on('begin', () => refusal(409, 'OperationAborted'), 1);
    gateway.on('part', () => refusal(503, 'SlowDown', '', { 'retry-after': '0' }), 2);
    gateway.on('complete', () => ({ ...hidden, body: `  \n ${hidden.body}` }), 1);
    await using store = await storeOf(rig.site);
    const first = await put(store, addressOf('k'), twoParts);
    gateway.on('complete', () => refusal(404, 'NoSuchUpload'), 1);
    gateway.on('complete', (_, forward) => forward().then(() => 'drop'), 1);
    const second = await put(store, addressOf('k'), twoParts);
    expect(gateway.count('complete')).toBe(4);
    for (const address of [first, second]) expect((await read(store, address)).equals(twoParts)).toBe(true);
  });
});

describe('requests', () => {
  test('take up a range where it broke off', async () => {
    await using rig = await bucketBehindGateway();
    await using store = await storeOf(rig.site);
    const content = randomBytes(200_000);
    const blob = await store.open(await put(store, addressOf('k'), content), call);
    rig.gateway.on('get', async (_, forward) => ({ ...(await forward()), cutAfter: 5000 }), 1);
    const into = Buffer.alloc(content.length);
    await blob.read(0, into, call);
    expect(into.equals(content)).toBe(true);
    expect(rig.gateway.requests.at(-1)?.headers.range).toBe('bytes=5000-199999');
  });

  test('that stall are made again', async () => {
    await using rig = await bucketBehindGateway();
    await saver(rig.bucket).save();
    rig.gateway.on('get', () => new Promise(() => {}), 1);
    expect((await new Machine(rig.site, { stallTimeout: '1s' }).restore()).status).toBe('hit');
  });

  test.for([
    refusal(301, 'PermanentRedirect', '', { 'x-amz-bucket-region': 'eu-west-1' }),
    refusal(400, 'AuthorizationHeaderMalformed', '<Region>eu-west-1</Region>'),
  ])('follow a $status to the right region, and stay there', async (answer) => {
    await using rig = await bucketBehindGateway();
    const astray = ({ headers }) => !headers.authorization.includes('/eu-west-1/');
    rig.gateway.on('any', (seen) => (astray(seen) ? answer : undefined));
    await using store = await storeOf(rig.site);
    expect(String(await read(store, await put(store, addressOf('k'))))).toBe('content');
    expect(rig.gateway.requests.filter(astray)).toHaveLength(1);
  });

  test("are signed by the server's clock once it has refused ours", async () => {
    await using rig = await bucketBehindGateway();
    const ahead = Date.now() + 600_000;
    rig.gateway.on('list', () => refusal(403, 'RequestTimeTooSkewed', '', { date: new Date(ahead).toUTCString() }), 1);
    await using store = await storeOf(rig.site);
    expect(await store.list(call)).toEqual([]);
    const signed = String(rig.gateway.requests[1].headers['x-amz-date']).replace(/(..)(..)T(..)(..)/, '-$1-$2T$3:$4:');
    expect(Math.abs(Date.parse(signed) - ahead)).toBeLessThan(60_000);
  });

  test('to a missing bucket or another kind of server end as errors that name the option', async () => {
    await using rig = await bucketBehindGateway();
    const error = (reason: RegExp) => ({ status: 'error', reason: expect.stringMatching(reason) });
    expect(await new Machine(rig.site, { store: 's3://absent' }).restore()).toMatchObject(
      error(/NoSuchBucket.*"store"/),
    );
    for (const body of ['<html><body>Sign in</body></html>', '{}', '']) {
      rig.gateway.on('any', () => ({ status: 200, body }));
      expect(await new Machine(rig.site).restore()).toMatchObject(error(/endpoint/));
    }
  });
});

describe('a fallback among many entries', () => {
  const search = [{ scope: main, prefix: 'ok.npm-' }];

  test('is the newest that still exists, with its pointer or without any', async () => {
    await using bucket = await startBucket();
    await using store = await storeOf(bucket);
    const saved = Array.from({ length: 2 * cephPageSize + 5 }, (_, at) => addressOf(`npm-${100 + at}`));
    await Promise.all([...saved, addressOf('other')].map((address) => put(store, address)));
    const best = async () => (await store.find(version, search, call))[0];
    expect(await best()).toEqual(saved.at(-1));
    for (const address of saved.splice(-9)) await remove(bucket, keys.entry(address));
    expect(await best()).toEqual(saved.at(-1));
    await Promise.all(saved.map((address) => remove(bucket, keys.pointer(address))));
    expect(await best()).toEqual(saved.at(-1));
  });

  // Ceph would take minutes to fill.
  test('costs a few requests among 100,000, and an exact key costs one', async () => {
    await using rig = await bucketBehindGateway();
    const old = Array.from({ length: 1500 }, (_, at) => addressOf(`old-${at}`));
    const saved = Array.from({ length: 100_000 }, (_, at) => addressOf(`npm-${at}`));
    const all = [...old, ...saved].flatMap((address) => [keys.entry(address), keys.pointer(address)]).sort();
    rig.gateway.on('list', ({ url }) => listing(all, url));
    await using store = await storeOf(rig.site);
    const cost = async (searches) => [
      (await store.find(version, searches, call))[0],
      rig.gateway.requests.splice(0).length,
    ];
    expect(await cost([exactly('npm-777')])).toEqual([saved[777], 1]);
    // A page of entries, a page of pointers, and a look at each of the eight newest, side by side.
    expect(await cost(search)).toEqual([saved.at(-1), 10]);
    expect(await cost([{ scope: main, prefix: 'ok.old-' }])).toEqual([old.at(-1), 3]);
  });
});

describe("a bucket's expiry rule", () => {
  const later = { now: () => Date.now() + day };

  test('counts from use, as a hit in its own scope renews an old entry and its pointer', async () => {
    await using rig = await bucketBehindGateway();
    await saver(rig.bucket).save();
    const written = async (run: object) => {
      expect((await new Machine(rig.site, {}, run).restore()).status).toBe('hit');
      const writes = rig.gateway.requests.splice(0).filter(({ kind }) => kind === 'put' || kind === 'copy');
      return writes.map(({ kind, key }) => `${kind} ${/used|recent/.exec(key) ?? 'entry'}`).sort();
    };
    expect(await written({})).toEqual(['put used']);
    expect(await written({ ...later, branch: 'topic' })).toEqual(['put used']);
    expect(await written(later)).toEqual(['copy entry', 'put recent', 'put used']);
    expect(await written({})).toEqual(['put used']);
  });

  test.for(['copies parts', 'does not copy parts'])(
    'counts from use of a large entry on a server that %s',
    async (how) => {
      await using rig = await bucketBehindGateway(fiveMiB);
      const { bucket, gateway } = rig;
      if (how !== 'copies parts') gateway.on('copy-part', () => refusal(501, 'NotImplemented'));
      await using direct = await storeOf(bucket);
      await using store = await storeOf(rig.site, later);
      const content = randomBytes(43e6);
      const address = await put(direct, addressOf('k'), content);
      const modified = async () => (await direct.list(call))[0].lastUsed;
      const [before, blob] = [await modified(), await direct.open(address, call)];
      await store.markUsed(address, true, call);
      await remove(bucket, keys.markerOf(keys.entry(address)));
      expect(await modified()).toBeGreaterThan(before);
      expect([gateway.count('complete'), gateway.count('copy')]).toEqual(how === 'copies parts' ? [1, 0] : [0, 1]);
      // A reader that opened it earlier reads on.
      const into = Buffer.alloc(blob.size);
      await blob.read(0, into, call);
      expect([into.equals(content), await openUploads(bucket)]).toEqual([true, []]);
    },
  );

  test.for([refusal(404, 'NoSuchKey'), refusal(403, 'AccessDenied')])(
    'that takes an entry after the lookup ($status) causes a miss and a new save',
    async (answer) => {
      await using rig = await bucketBehindGateway();
      await saver(rig.bucket).save();
      rig.gateway.on('get', ({ key }) => remove(rig.bucket, key).then(() => answer), 1);
      const machine = saver(rig.site);
      expect([(await machine.restore()).status, (await machine.finish()).status]).toEqual(['miss', 'saved']);
      expect((await new Machine(rig.site).restore()).status).toBe('hit');
    },
  );
});

test('a delete takes the pointer and the marker along', async () => {
  await using bucket = await startBucket();
  await using store = await storeOf(bucket);
  await store.markUsed(await put(store, addressOf('k')), true, call);
  expect(await bucket.objects()).toHaveLength(3);
  await store.delete((await store.list(call))[0], call);
  expect(await bucket.objects()).toEqual([]);
});

test('a restore does not wait to record a use that another job has just recorded', async () => {
  await using scene = await bucketBehindGateway();
  await new Machine(scene.site).write({ 'out/a': 'a' }).save();
  const markerWrites = () => scene.gateway.requests.filter(({ kind, key }) => kind === 'put' && key.includes('/used/'));
  scene.gateway.on('put', oneWriteASecond());
  const outcomes = await Promise.all([1, 2, 3, 4].map(() => new Machine(scene.site).restore()));
  expect(outcomes.map(({ status, warnings }) => [status, ...warnings])).toEqual([['hit'], ['hit'], ['hit'], ['hit']]);
  expect(markerWrites()).toHaveLength(4);
});
