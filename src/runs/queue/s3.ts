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

function unsupportedServer(fault: string): ConfigurationError {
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
  /** AWS wants an ETag in quotes, and Ceph refuses quotes. Both spellings are tried until one has worked. */
  private spellings: Spelling[] = [(tag) => `"${tag}"`, (tag) => tag];

  constructor(bucket: Bucket, folder: string, group: string) {
    this.bucket = bucket;
    this.folder = folder;
    this.key = `${folder}${folderNameFor(group)}.json`;
  }

  async read(call: Call): Promise<QueueVersion> {
    const found = await this.bucket.getText(this.key, call);
    if (found?.tag === '') throw unsupportedServer('gives no ETag');
    return found ?? { text: undefined, tag: '' };
  }

  async swap(from: QueueVersion, text: string, call: Call): Promise<boolean> {
    if (from.text !== undefined) return this.replace(this.key, from.tag, text, call);
    return (await this.put(this.key, text, { IfNoneMatch: '*' }, call)) !== undefined;
  }

  /** Uses an object of its own, since a write that should have been refused would destroy the queue. */
  async probe(call: Call): Promise<void> {
    const key = `${this.folder}probe-${randomUUID()}`;
    const first = await this.put(key, 'first', { IfNoneMatch: '*' }, call);
    if (first === undefined) throw unsupportedServer('refuses a write whose If-None-Match holds');
    const replace = (text: string): Promise<boolean> => this.replace(key, first, text, call);
    try {
      if (!(await replace('second'))) throw unsupportedServer('refuses a write whose If-Match holds');
      if (await replace('third')) throw unsupportedServer('ignores If-Match');
      const fourth = await this.putOrWait(key, 'fourth', { IfNoneMatch: '*' }, call);
      if (fourth !== undefined) throw unsupportedServer('ignores If-None-Match');
    } finally {
      // Its own signal lets this run after a cancel too. Without the right to delete, a few bytes stay behind.
      await this.bucket.delete(key, { signal: AbortSignal.timeout(2000) }).catch(() => undefined);
    }
  }

  close(): void {
    this.bucket.client.close();
  }

  private async replace(key: string, tag: string, text: string, call: Call): Promise<boolean> {
    for (const spell of this.spellings) {
      const newTag = await this.putOrWait(key, text, { IfMatch: spell(tag) }, call);
      if (newTag === undefined) continue;
      this.spellings = [spell];
      return true;
    }
    return false;
  }

  /** R2 allows one write a second to a key. It waits here because a retry from the start would be throttled again. */
  private async putOrWait(key: string, text: string, condition: WriteCondition, call: Call) {
    try {
      return await this.put(key, text, condition, call);
    } catch (error) {
      if (errorKindOf(error) !== 'throttled') throw error;
      await sleep(pauseBetweenWrites, undefined, { signal: call.signal });
      return this.put(key, text, condition, call);
    }
  }

  private put(key: string, text: string, condition: WriteCondition, call: Call): Promise<string | undefined> {
    const unsupported = (answer: string) => unsupportedServer(`does not implement conditions (${answer})`);
    return this.bucket.putJsonIf(key, text, condition, call, unsupported);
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
        const { objects, next } = await bucket.listPage(folder, token, call);
        keys.push(...objects.map(({ key }) => key));
        token = next;
      } while (token);
      return keys
        .filter((key) => key.endsWith('.json'))
        .map((key) => unescapeText(key.slice(folder.length, -'.json'.length)));
    },
    close: () => bucket.client.close(),
  };
}
