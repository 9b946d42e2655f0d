import type { Readable } from 'node:stream';
import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  type StorageClass,
} from '@aws-sdk/client-s3';
import { messageOf } from '../../base/errors.ts';
import { type Call, ignoreMissing, ServiceError } from '../../network/call.ts';
import { parseContentRange } from '../head.ts';
import type { BucketClient } from './client.ts';
import { statusOf } from './failures.ts';
import { contentOf } from './transport.ts';
import type { S3Location } from './url.ts';

export interface ListedObject {
  key: string;
  size: number;
  /** In milliseconds since the epoch. */
  modified: number;
}

export interface ObjectPage {
  objects: ListedObject[];
  /** Asks for the page after this one, if there is one. A page may be short, or empty, and still not be the last. */
  next: string | undefined;
}

export type WriteCondition = { IfNoneMatch: '*' } | { IfMatch: string };

const fullPage = 1000;

const isNoSuchKey = (error: unknown): boolean => (error as Error).name === 'NoSuchKey';
const bareTag = (etag: string | undefined): string => (etag ?? '').replace(/^W\/|"/g, '');

/** The plain requests on a bucket's objects. */
export class Bucket {
  readonly client: BucketClient;
  readonly name: string;
  /** Used for entries. Empty objects keep the bucket's default, because other classes bill a minimum size. */
  readonly storageClass: StorageClass | undefined;

  constructor(client: BucketClient, { bucket, storageClass }: S3Location) {
    this.client = client;
    this.name = bucket;
    this.storageClass = storageClass as StorageClass | undefined;
  }

  async listPage(prefix: string, token: string | undefined, call: Call, maxKeys = fullPage): Promise<ObjectPage> {
    const input = { Bucket: this.name, Prefix: prefix, ContinuationToken: token, MaxKeys: maxKeys };
    const answer = await this.client.send('s3:ListBucket', call, () => new ListObjectsV2Command(input));
    const next = answer.IsTruncated ? answer.NextContinuationToken : undefined;
    if ((answer.IsTruncated ?? answer.Name) === undefined || (answer.IsTruncated && (!next || next === token))) {
      throw new ServiceError('unknown-protocol', 'the answer is not an S3 listing; check endpoint in "store"');
    }
    const objects = (answer.Contents ?? []).map(({ Key = '', Size = 0, LastModified }) => ({
      key: Key,
      size: Size,
      modified: LastModified?.getTime() ?? 0,
    }));
    return { objects, next };
  }

  /** The first objects under a prefix: at least one, if there is any. */
  async listFirst(prefix: string, maxKeys: number, call: Call): Promise<ListedObject[]> {
    let page = await this.listPage(prefix, undefined, call, maxKeys);
    while (page.objects.length === 0 && page.next) page = await this.listPage(prefix, page.next, call, maxKeys);
    return page.objects;
  }

  /** Uses a listing, because HEAD answers 403 for a missing object if the right to list is limited to a prefix. */
  async stat(key: string, call: Call): Promise<ListedObject | undefined> {
    return (await this.listFirst(key, 1, call)).find((object) => object.key === key);
  }

  /** Sets no condition on the ETag, which `renew` changes although the bytes stay. `size` is the whole object's. */
  async range(key: string, offset: number, length: number, call: Call): Promise<{ body: Readable; size: number }> {
    const input = { Bucket: this.name, Key: key, Range: `bytes=${offset}-${offset + length - 1}` };
    const { Body, ContentRange, ContentLength } = await this.client.request('s3:GetObject', call, (sdk, options) =>
      sdk.send(new GetObjectCommand(input), Object.assign(options, { content: true })),
    );
    const body = Body as Readable;
    const whole = ContentLength !== undefined && ContentLength <= length;
    const range = parseContentRange(ContentRange) ?? (whole ? { offset: 0, size: ContentLength } : undefined);
    if (range?.offset === offset) return { body, size: range.size };
    body.destroy();
    throw new ServiceError('permanent', 'S3 sent another range than was asked for');
  }

  async put(key: string, chunks: readonly Uint8Array[], call: Call): Promise<void> {
    const input = { Bucket: this.name, Key: key, StorageClass: chunks.length > 0 ? this.storageClass : undefined };
    await this.client.send('s3:PutObject', call, () => new PutObjectCommand({ ...input, ...contentOf(chunks) }));
  }

  /** A small object, with its ETag unquoted. Gives nothing if there is none. */
  getText(key: string, call: Call): Promise<{ text: string; tag: string } | undefined> {
    return this.client.request('s3:GetObject', call, async (sdk, options) => {
      const answer = await sdk
        .send(new GetObjectCommand({ Bucket: this.name, Key: key }), Object.assign(options, { content: true }))
        .catch((error: unknown) => (isNoSuchKey(error) ? undefined : Promise.reject(error)));
      const text = await answer?.Body?.transformToString().catch((error: unknown) => {
        throw new ServiceError('transient', `the answer was cut short (${messageOf(error)})`);
      });
      return answer && { text: text ?? '', tag: bareTag(answer.ETag) };
    });
  }

  /** Gives the new ETag, or undefined if the condition failed or another write won. A 501 throws `unsupported`. */
  putJsonIf(
    key: string,
    json: string,
    condition: WriteCondition,
    call: Call,
    unsupported: (message: string) => Error,
  ): Promise<string | undefined> {
    const headers = { ContentType: 'application/json', CacheControl: 'no-store' };
    const input = { Bucket: this.name, Key: key, Body: json, ...headers };
    return this.client.request('s3:PutObject', call, async (sdk, options) => {
      try {
        return bareTag((await sdk.send(new PutObjectCommand({ ...input, ...condition }), options)).ETag);
      } catch (error) {
        const status = statusOf(error);
        if (status === 412 || status === 409 || isNoSuchKey(error)) return undefined;
        throw status === 501 ? unsupported(messageOf(error)) : error;
      }
    });
  }

  /** S3 refuses a copy onto itself unless it claims to change something. */
  async copyOntoItself(key: string, call: Call): Promise<void> {
    const input = { Bucket: this.name, Key: key, CopySource: this.sourceOf(key), StorageClass: this.storageClass };
    const command = () => new CopyObjectCommand({ ...input, MetadataDirective: 'REPLACE' });
    await this.client.send('s3:PutObject', call, command);
  }

  /** Objects are deleted one at a time, because a bulk delete needs a checksum header that servers disagree on. */
  async delete(key: string, call: Call): Promise<void> {
    const input = { Bucket: this.name, Key: key };
    await this.client.send('s3:DeleteObject', call, () => new DeleteObjectCommand(input)).catch(ignoreMissing);
  }

  sourceOf(key: string): string {
    return `${this.name}/${key}`.split('/').map(encodeURIComponent).join('/');
  }
}
