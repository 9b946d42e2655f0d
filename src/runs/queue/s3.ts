/** Load this with `import()`: the SDK is large. */

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import { folderNameFor, unescapeText } from '../../stores/naming/escape.ts';
import { Bucket, type WriteCondition } from '../../stores/s3/bucket.ts';
import { BucketClient } from '../../stores/s3/client.ts';
import type { S3Location } from '../../stores/s3/url.ts';
import { type QueueStore, type QueueStores, type QueueVersion, queuesFolder } from './queue-store.ts';

type Spelling = (tag: string) => string;

const pauseBetweenWrites = 1100;

function unfit(fault: string): ConfigurationError {
  return new ConfigurationError(
    `This S3 server ${fault}, so it cannot hold a queue. Set "store" to one that has conditional writes.`,
  );
}

/** One object, replaced by conditional writes. */
class BucketQueue implements QueueStore {
  readonly pace = { least: 250, most: 2000 };
  private readonly bucket: Bucket;
  private readonly folder: string;
  private readonly key: string;
  /** AWS wants an ETag in quotes, and Ceph refuses it so. Both are tried until one has worked. */
  private spellings: Spelling[] = [(tag) => `"${tag}"`, (tag) => tag];

  constructor(bucket: Bucket, folder: string, group: string) {
    this.bucket = bucket;
    this.folder = folder;
    this.key = `${folder}${folderNameFor(group)}.json`;
  }

  async read(call: Call): Promise<QueueVersion> {
    const found = await this.bucket.getText(this.key, call);
    if (found?.tag === '') throw unfit('gives no ETag');
    return found ?? { text: undefined, tag: '' };
  }

  async swap(from: QueueVersion, text: string, call: Call): Promise<boolean> {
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
      await this.bucket.delete(Key, { signal: AbortSignal.timeout(2000) }).catch(() => undefined);
    }
  }

  close(): void {
    this.bucket.client.close();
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
  private async putPatiently(
    key: string,
    text: string,
    condition: WriteCondition,
    call: Call,
  ): Promise<string | undefined> {
    try {
      return await this.put(key, text, condition, call);
    } catch (error) {
      if (errorKindOf(error) !== 'throttled') throw error;
      await sleep(pauseBetweenWrites, undefined, { signal: call.signal });
      return this.put(key, text, condition, call);
    }
  }

  private put(key: string, text: string, condition: WriteCondition, call: Call): Promise<string | undefined> {
    return this.bucket.putJsonIf(key, text, condition, call, (said) =>
      unfit(`does not implement conditions (${said})`),
    );
  }
}

export async function bucketQueues(location: S3Location, env: Environment): Promise<QueueStores> {
  const bucket = new Bucket(await BucketClient.open(location, env), location);
  const folder = `${location.prefix}${queuesFolder}/`;
  return {
    of: (group) => new BucketQueue(bucket, folder, group),
    async groups(call) {
      const keys: string[] = [];
      let token: string | undefined;
      do {
        const { objects: rows, next } = await bucket.listPage(folder, token, call);
        keys.push(...rows.map(({ key }) => key));
        token = next;
      } while (token);
      return keys
        .filter((key) => key.endsWith('.json'))
        .map((key) => unescapeText(key.slice(folder.length, -'.json'.length)));
    },
    close: () => bucket.client.close(),
  };
}
