/** Load this with `import()`: the SDK is large. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { DeleteObjectCommand, GetObjectCommand, ListObjectsV2Command, PutObjectCommand } from '@aws-sdk/client-s3';
import type { Environment } from '../../context/context.ts';
import { ConfigurationError, messageOf } from '../../errors.ts';
import { type Call, ServiceError, troubleOf } from '../../network/call.ts';
import { folderFor, unescapeText } from '../../stores/escape.ts';
import { BucketClient } from '../../stores/s3/client.ts';
import type { S3Location } from '../../stores/s3/url.ts';
import { type QueueStore, type Queues, queuesFolder, type Version } from './queue-store.ts';

type Condition = { IfNoneMatch: '*' } | { IfMatch: string };
type Spelling = (tag: string) => string;

const pauseBetweenWrites = 1100;

const statusOf = (error: unknown): number | undefined =>
  (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
const isAbsent = (error: unknown): boolean => (error as Error).name === 'NoSuchKey';
const bare = (etag: string | undefined): string => (etag ?? '').replace(/^W\/|"/g, '');

function unfit(fault: string): ConfigurationError {
  return new ConfigurationError(
    `This S3 server ${fault}, so it cannot hold a queue. Set "store" to one that has conditional writes.`,
  );
}

/** One object, replaced by conditional writes. */
class BucketQueue implements QueueStore {
  readonly pace = { least: 250, most: 2000 };
  private readonly client: BucketClient;
  private readonly Bucket: string;
  private readonly folder: string;
  private readonly key: string;
  /** AWS wants an ETag in quotes, and Ceph refuses it so. Both are tried until one has worked. */
  private spellings: Spelling[] = [(tag) => `"${tag}"`, (tag) => tag];

  constructor(client: BucketClient, bucket: string, folder: string, group: string) {
    this.client = client;
    this.Bucket = bucket;
    this.folder = folder;
    this.key = `${folder}${folderFor(group)}.json`;
  }

  read(call: Call): Promise<Version> {
    return this.client.request('s3:GetObject', call, async (sdk, sending) => {
      const answer = await sdk
        .send(new GetObjectCommand({ Bucket: this.Bucket, Key: this.key }), Object.assign(sending, { content: true }))
        .catch((error: unknown) => (isAbsent(error) ? undefined : Promise.reject(error)));
      if (!answer) return { text: undefined, tag: '' };
      const text = await answer.Body?.transformToString().catch((error: unknown) => {
        throw new ServiceError('transient', `the answer was cut short (${messageOf(error)})`);
      });
      if (!answer.ETag) throw unfit('gives no ETag');
      return { text: text ?? '', tag: bare(answer.ETag) };
    });
  }

  async swap(from: Version, text: string, call: Call): Promise<boolean> {
    if (from.text !== undefined) return this.replace(this.key, from.tag, text, call);
    return (await this.put(this.key, text, { IfNoneMatch: '*' }, call)) !== undefined;
  }

  /** On an object of its own, since a write that should have been refused would destroy the queue. */
  async probe(call: Call): Promise<void> {
    const Key = `${this.folder}probe-${randomUUID()}`;
    const first = await this.put(Key, 'first', { IfNoneMatch: '*' }, call);
    if (first === undefined) throw unfit('refuses a write whose If-None-Match holds');
    const replace = (text: string): Promise<boolean> => this.replace(Key, first, text, call);
    try {
      if (!(await replace('second'))) throw unfit('refuses a write whose If-Match holds');
      if (await replace('third')) throw unfit('ignores If-Match');
      const fourth = await this.putPatiently(Key, 'fourth', { IfNoneMatch: '*' }, call);
      if (fourth !== undefined) throw unfit('ignores If-None-Match');
    } finally {
      // Also when the run is being cancelled. Without the right to delete, a few bytes stay behind.
      await this.client
        .request('s3:DeleteObject', { signal: AbortSignal.timeout(2000) }, (sdk, sending) =>
          sdk.send(new DeleteObjectCommand({ Bucket: this.Bucket, Key }), sending),
        )
        .catch(() => undefined);
    }
  }

  close(): void {
    this.client.close();
  }

  private async replace(key: string, tag: string, text: string, call: Call): Promise<boolean> {
    for (const spell of this.spellings) {
      if ((await this.putPatiently(key, text, { IfMatch: spell(tag) }, call)) === undefined) continue;
      this.spellings = [spell];
      return true;
    }
    return false;
  }

  /** R2 takes one write a second to a key. Starting over would make the same writes as quickly again. */
  private async putPatiently(key: string, text: string, condition: Condition, call: Call): Promise<string | undefined> {
    try {
      return await this.put(key, text, condition, call);
    } catch (error) {
      if (troubleOf(error) !== 'throttled') throw error;
      await sleep(pauseBetweenWrites, undefined, { signal: call.signal });
      return this.put(key, text, condition, call);
    }
  }

  /** Gives the new tag, or nothing if the condition failed or another write raced it. */
  private put(Key: string, Body: string, condition: Condition, call: Call): Promise<string | undefined> {
    const input = { Bucket: this.Bucket, Key, Body, ContentType: 'application/json', CacheControl: 'no-store' };
    return this.client.request('s3:PutObject', call, async (sdk, sending) => {
      try {
        return bare((await sdk.send(new PutObjectCommand({ ...input, ...condition }), sending)).ETag);
      } catch (error) {
        if (statusOf(error) === 412 || statusOf(error) === 409 || isAbsent(error)) return undefined;
        throw statusOf(error) === 501 ? unfit(`does not implement conditions (${messageOf(error)})`) : error;
      }
    });
  }
}

export async function bucketQueues(location: S3Location, env: Environment): Promise<Queues> {
  const client = await BucketClient.open(location, env);
  const folder = `${location.prefix}${queuesFolder}/`;
  return {
    of: (group) => new BucketQueue(client, location.bucket, folder, group),
    async groups(call) {
      const names: string[] = [];
      let token: string | undefined;
      do {
        const input = { Bucket: location.bucket, Prefix: folder, ContinuationToken: token };
        const page = await client.request('s3:ListBucket', call, (sdk, sending) =>
          sdk.send(new ListObjectsV2Command(input), sending),
        );
        for (const { Key = '' } of page.Contents ?? [])
          if (Key.endsWith('.json')) names.push(unescapeText(Key.slice(folder.length, -'.json'.length)));
        token = page.NextContinuationToken;
      } while (token);
      return names;
    },
    close: () => client.close(),
  };
}
