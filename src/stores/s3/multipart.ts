import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  UploadPartCommand,
  UploadPartCopyCommand,
} from '@aws-sdk/client-s3';
import { mapLimited } from '../../base/concurrency.ts';
import { type Call, errorKindOf, ignoreMissing, ServiceError } from '../../network/call.ts';
import type { Bucket, ListedObject } from './bucket.ts';
import { contentOf } from './transport.ts';

const maxParts = 10_000;

export async function abortUpload(bucket: Bucket, Key: string, UploadId: string, call: Call): Promise<void> {
  const command = () => new AbortMultipartUploadCommand({ Bucket: bucket.name, Key, UploadId });
  await bucket.client.send('s3:AbortMultipartUpload', call, command).catch(ignoreMissing);
}

/** An object that is written in parts, numbered from 0. The upload begins with the first of them. */
export class Multipart {
  private readonly bucket: Bucket;
  private readonly object: { Bucket: string; Key: string };
  private readonly tags: string[] = [];
  private id: Promise<string> | undefined;

  constructor(bucket: Bucket, key: string) {
    this.bucket = bucket;
    this.object = { Bucket: bucket.name, Key: key };
  }

  async write(number: number, chunks: readonly Uint8Array[], call: Call): Promise<void> {
    const part = await this.partInput(number, call);
    const command = () => new UploadPartCommand({ ...part, ...contentOf(chunks) });
    const { ETag } = await this.bucket.client.send('s3:PutObject', call, command);
    this.record(number, ETag);
  }

  /** Takes a part from the object that this upload will replace. */
  async copy(number: number, start: number, end: number, call: Call): Promise<void> {
    const part = await this.partInput(number, call);
    const source = { CopySource: this.bucket.sourceOf(part.Key), CopySourceRange: `bytes=${start}-${end - 1}` };
    const command = () => new UploadPartCopyCommand({ ...part, ...source });
    const { CopyPartResult } = await this.bucket.client.send('s3:PutObject', call, command);
    this.record(number, CopyPartResult?.ETag);
  }

  async complete(size: number, call: Call): Promise<void> {
    const Parts = this.tags.map((ETag, number) => ({ ETag, PartNumber: number + 1 }));
    const input = { ...this.object, UploadId: await this.begin(call), MultipartUpload: { Parts } };
    try {
      await this.bucket.client.send('s3:PutObject', call, () => new CompleteMultipartUploadCommand(input));
    } catch (error) {
      // If the reply to an earlier try was lost, the upload is gone because it has become the object.
      const object = call.isRetry ? await this.bucket.stat(input.Key, call).catch(() => undefined) : undefined;
      if (object?.size !== size) throw error;
    }
  }

  /** Parts are billed until this is done. */
  async abort(call: Call): Promise<void> {
    const UploadId = await this.id?.catch(() => undefined);
    if (UploadId) await abortUpload(this.bucket, this.object.Key, UploadId, call);
  }

  private async partInput(number: number, call: Call) {
    if (number >= maxParts) throw new ServiceError('permanent', 'it has too many parts; raise part_size_mb in "store"');
    return { ...this.object, UploadId: await this.begin(call), PartNumber: number + 1 };
  }

  private record(number: number, tag: string | undefined): void {
    if (!tag) throw new ServiceError('unknown-protocol', 'S3 took a part and gave no ETag for it');
    this.tags[number] = tag;
  }

  private begin(call: Call): Promise<string> {
    const input = { ...this.object, StorageClass: this.bucket.storageClass };
    this.id ??= this.bucket.client
      .request('s3:PutObject', call, async (sdk, options) => {
        const { UploadId } = await sdk.send(new CreateMultipartUploadCommand(input), options);
        if (!UploadId) throw new ServiceError('unknown-protocol', 'S3 began an upload and gave no id for it');
        return UploadId;
      })
      .catch((error: unknown) => {
        this.id = undefined;
        throw error;
      });
    return this.id;
  }
}

const singleCopyLimit = 5_000_000_000;
/** Copied parts take none of our memory, so more can run at once than in an upload. */
const copiesAtOnce = 16;

/**
 * Copies an object onto itself within the server, so that a bucket's expiry rule counts from now. A large one goes in
 * parts: a single copy stops at 5 GB, and long before that it is silent for longer than the stall timer allows.
 */
export async function renew(bucket: Bucket, { key, size }: ListedObject, partBytes: number, call: Call): Promise<void> {
  if (size <= partBytes) return bucket.copyOntoItself(key, call);
  const upload = new Multipart(bucket, key);
  const numbers = Array.from({ length: Math.ceil(size / partBytes) }, (_, number) => number);
  try {
    await mapLimited(numbers, copiesAtOnce, call.signal, (number) =>
      upload.copy(number, number * partBytes, Math.min(size, (number + 1) * partBytes), call),
    );
    await upload.complete(size, call);
  } catch (error) {
    await upload.abort({ signal: AbortSignal.timeout(3000) }).catch(() => undefined);
    // Not every server copies parts.
    const unsupported = errorKindOf(error) === 'permanent' || errorKindOf(error) === 'unknown-protocol';
    if (!unsupported || size > singleCopyLimit) throw error;
    await bucket.copyOntoItself(key, call);
  }
}
