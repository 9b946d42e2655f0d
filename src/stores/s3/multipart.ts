import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  UploadPartCommand,
  UploadPartCopyCommand,
} from '@aws-sdk/client-s3';
import { type Call, errorKindOf, ServiceError } from '../../network/call.ts';
import type { Bucket } from './bucket.ts';
import { contentOf } from './transport.ts';

const maxParts = 10_000;

export async function abortUpload(bucket: Bucket, Key: string, UploadId: string, call: Call): Promise<void> {
  try {
    await bucket.client.request('s3:AbortMultipartUpload', call, (sdk, sending) =>
      sdk.send(new AbortMultipartUploadCommand({ Bucket: bucket.name, Key, UploadId }), sending),
    );
  } catch (error) {
    if (errorKindOf(error) !== 'missing') throw error;
  }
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
    const part = await this.part(number, call);
    const { ETag } = await this.bucket.client.request('s3:PutObject', call, (sdk, sending) =>
      sdk.send(new UploadPartCommand({ ...part, ...contentOf(chunks) }), sending),
    );
    this.record(number, ETag);
  }

  /** Takes a part from the object that this upload will replace. */
  async copy(number: number, start: number, end: number, call: Call): Promise<void> {
    const part = await this.part(number, call);
    const source = { CopySource: this.bucket.sourceOf(part.Key), CopySourceRange: `bytes=${start}-${end - 1}` };
    const { CopyPartResult } = await this.bucket.client.request('s3:PutObject', call, (sdk, sending) =>
      sdk.send(new UploadPartCopyCommand({ ...part, ...source }), sending),
    );
    this.record(number, CopyPartResult?.ETag);
  }

  async complete(size: number, call: Call): Promise<void> {
    const Parts = this.tags.map((ETag, number) => ({ ETag, PartNumber: number + 1 }));
    const input = { ...this.object, UploadId: await this.begin(call), MultipartUpload: { Parts } };
    try {
      await this.bucket.client.request('s3:PutObject', call, (sdk, sending) =>
        sdk.send(new CompleteMultipartUploadCommand(input), sending),
      );
    } catch (error) {
      // If the reply to an earlier try was lost, the upload is gone because it has become the object.
      const row = call.isRetry && (await this.bucket.stat(input.Key, call).catch(() => undefined));
      if (!row || row.size !== size) throw error;
    }
  }

  /** Parts are billed until this is done. */
  async abort(call: Call): Promise<void> {
    const UploadId = await this.id?.catch(() => undefined);
    if (UploadId) await abortUpload(this.bucket, this.object.Key, UploadId, call);
  }

  private async part(number: number, call: Call) {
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
      .request('s3:PutObject', call, async (sdk, sending) => {
        const { UploadId } = await sdk.send(new CreateMultipartUploadCommand(input), sending);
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
