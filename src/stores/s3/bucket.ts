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
import { type Call, errorKindOf, ServiceError } from '../../network/call.ts';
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

const isAbsent = (error: unknown): boolean => (error as Error).name === 'NoSuchKey';
const bareTag = (etag: string | undefined): string => (etag ?? '').replace(/^W\/|"/g, '');

/** The plain requests on a bucket's objects. */
export class Bucket {
  readonly client: BucketClient;
  readonly name: string;
  /** For entries. Empty objects keep the bucket's default, as other classes bill a least size. */
  readonly storageClass: StorageClass | undefined;

  constructor(client: BucketClient, { bucket, storageClass }: S3Location) {
    this.client = client;
    this.name = bucket;
    this.storageClass = storageClass as StorageClass | undefined;
  }

  async listPage(prefix: string, token: string | undefined, call: Call, most = fullPage): Promise<ObjectPage> {
    const input = { Bucket: this.name, Prefix: prefix, ContinuationToken: token, MaxKeys: most };
    const answer = await this.client.request('s3:ListBucket', call, (sdk, sending) =>
      sdk.send(new ListObjectsV2Command(input), sending),
    );
    const next = answer.IsTruncated ? answer.NextContinuationToken : undefined;
    if ((answer.IsTruncated ?? answer.Name) === undefined || (answer.IsTruncated && (!next || next === token))) {
      throw new ServiceError('unknown-protocol', 'the answer is not an S3 listing; check endpoint in "store"');
    }
    const rows = (answer.Contents ?? []).map(({ Key = '', Size = 0, LastModified }) => ({
      key: Key,
      size: Size,
      modified: LastModified?.getTime() ?? 0,
    }));
    return { objects: rows, next };
  }

  /** The first rows under a prefix: at least one, if there is any. */
  async listFirst(prefix: string, most: number, call: Call): Promise<ListedObject[]> {
    let page = await this.listPage(prefix, undefined, call, most);
    while (page.objects.length === 0 && page.next) page = await this.listPage(prefix, page.next, call, most);
    return page.objects;
  }

  /** By a listing, because HEAD answers 403 for a missing object if the right to list is limited to a prefix. */
  async stat(key: string, call: Call): Promise<ListedObject | undefined> {
    return (await this.listFirst(key, 1, call)).find((row) => row.key === key);
  }

  /** With no condition on the ETag, which a renewal changes although the bytes stay. `size` is the whole object's. */
  async range(key: string, offset: number, length: number, call: Call): Promise<{ body: Readable; size: number }> {
    const input = { Bucket: this.name, Key: key, Range: `bytes=${offset}-${offset + length - 1}` };
    const { Body, ContentRange, ContentLength } = await this.client.request('s3:GetObject', call, (sdk, sending) =>
      sdk.send(new GetObjectCommand(input), Object.assign(sending, { content: true })),
    );
    const body = Body as Readable;
    const whole = ContentLength !== undefined && ContentLength <= length;
    const given = parseContentRange(ContentRange) ?? (whole ? { offset: 0, size: ContentLength } : undefined);
    if (given?.offset === offset) return { body, size: given.size };
    body.destroy();
    throw new ServiceError('permanent', 'S3 sent another range than was asked for');
  }

  async put(key: string, chunks: readonly Uint8Array[], call: Call): Promise<void> {
    const input = { Bucket: this.name, Key: key, StorageClass: chunks.length > 0 ? this.storageClass : undefined };
    await this.client.request('s3:PutObject', call, (sdk, sending) =>
      sdk.send(new PutObjectCommand({ ...input, ...contentOf(chunks) }), sending),
    );
  }

  /** A small object, with its ETag unquoted. Gives nothing if there is none. */
  getText(key: string, call: Call): Promise<{ text: string; tag: string } | undefined> {
    return this.client.request('s3:GetObject', call, async (sdk, sending) => {
      const answer = await sdk
        .send(new GetObjectCommand({ Bucket: this.name, Key: key }), Object.assign(sending, { content: true }))
        .catch((error: unknown) => (isAbsent(error) ? undefined : Promise.reject(error)));
      const text = await answer?.Body?.transformToString().catch((error: unknown) => {
        throw new ServiceError('transient', `the answer was cut short (${messageOf(error)})`);
      });
      return answer && { text: text ?? '', tag: bareTag(answer.ETag) };
    });
  }

  /** Gives the new ETag, or nothing if the condition failed or another write raced it. `unsupported` words a 501. */
  putJsonIf(
    key: string,
    json: string,
    condition: WriteCondition,
    call: Call,
    unsupported: (said: string) => Error,
  ): Promise<string | undefined> {
    const input = {
      Bucket: this.name,
      Key: key,
      Body: json,
      ContentType: 'application/json',
      CacheControl: 'no-store',
    };
    return this.client.request('s3:PutObject', call, async (sdk, sending) => {
      try {
        return bareTag((await sdk.send(new PutObjectCommand({ ...input, ...condition }), sending)).ETag);
      } catch (error) {
        const status = statusOf(error);
        if (status === 412 || status === 409 || isAbsent(error)) return undefined;
        throw status === 501 ? unsupported(messageOf(error)) : error;
      }
    });
  }

  /** S3 refuses a copy onto itself unless it claims to change something. */
  async copyOntoItself(key: string, call: Call): Promise<void> {
    const input = { Bucket: this.name, Key: key, CopySource: this.sourceOf(key), StorageClass: this.storageClass };
    await this.client.request('s3:PutObject', call, (sdk, sending) =>
      sdk.send(new CopyObjectCommand({ ...input, MetadataDirective: 'REPLACE' }), sending),
    );
  }

  /** One at a time: deleting in bulk needs a checksum header that servers disagree on. */
  async delete(key: string, call: Call): Promise<void> {
    try {
      await this.client.request('s3:DeleteObject', call, (sdk, sending) =>
        sdk.send(new DeleteObjectCommand({ Bucket: this.name, Key: key }), sending),
      );
    } catch (error) {
      if (errorKindOf(error) !== 'missing') throw error;
    }
  }

  sourceOf(key: string): string {
    return `${this.name}/${key}`.split('/').map(encodeURIComponent).join('/');
  }
}
