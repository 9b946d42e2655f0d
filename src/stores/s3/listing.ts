import { ListMultipartUploadsCommand } from '@aws-sdk/client-s3';
import { ServiceError } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import {
  type Inventory,
  type Leftover,
  type ListFilter,
  matchesFilter,
  type StoredEntry,
  tooManyPagesError,
} from '../store.ts';
import type { Bucket, ListedObject } from './bucket.ts';
import type { S3Keys } from './keys.ts';
import { abortUpload } from './multipart.ts';

/** An upload that is this old has been abandoned, because no `timeout` lets a save take longer. */
const abandonedAfter = 24 * 60 * 60 * 1000;

/** Lists the entries, and the orphans: pointers and markers whose entry is missing. */
export async function readObjects(
  bucket: Bucket,
  keys: S3Keys,
  send: Sender,
  filter?: ListFilter,
): Promise<{ entries: StoredEntry[]; orphans: ListedObject[] }> {
  const entries = new Map<string, StoredEntry>();
  const others: ListedObject[] = [];
  const read = async (prefix: string): Promise<void> => {
    let token: string | undefined;
    for (let number = 1; number === 1 || token; number++) {
      if (filter && number > filter.maxPages) throw tooManyPagesError(filter);
      const { objects, next } = await send((attempt) => bucket.listPage(prefix, token, attempt));
      for (const object of objects) {
        const address = keys.parse(object.key);
        if (!address) others.push(object);
        else if (matchesFilter(address, filter))
          entries.set(object.key, { ...address, size: object.size, lastUsed: object.modified });
      }
      token = next;
    }
  };
  const folder = filter?.scope && keys.folder(filter.scope, filter.version);
  await Promise.all((folder ? [folder, keys.markerOf(folder)] : [keys.root]).map(read));

  const orphans: ListedObject[] = [];
  for (const other of others) {
    const subject = keys.subjectOf(other.key);
    const entry = entries.get(subject);
    if (entry && other.key === keys.markerOf(subject)) entry.lastUsed = Math.max(entry.lastUsed, other.modified);
    if (!entry && keys.parse(subject)) orphans.push(other);
  }
  return { entries: [...entries.values()], orphans };
}

async function uploadsBefore(time: number, bucket: Bucket, keys: S3Keys, send: Sender): Promise<Leftover[]> {
  const leftovers: Leftover[] = [];
  let from: { KeyMarker?: string | undefined; UploadIdMarker?: string | undefined } = {};
  for (;;) {
    const input = { Bucket: bucket.name, Prefix: keys.root, ...from };
    const answer = await send((attempt) =>
      bucket.client.send('s3:ListBucketMultipartUploads', attempt, () => new ListMultipartUploadsCommand(input)),
    );
    for (const { Key = '', UploadId, Initiated } of answer.Uploads ?? []) {
      if (!UploadId || !Initiated || Initiated.getTime() >= time || !keys.parse(Key)) continue;
      leftovers.push({ size: 0, clear: (call) => abortUpload(bucket, Key, UploadId, call) });
    }
    const { IsTruncated, NextKeyMarker: KeyMarker, NextUploadIdMarker: UploadIdMarker } = answer;
    const advances = KeyMarker !== from.KeyMarker || UploadIdMarker !== from.UploadIdMarker;
    if (!IsTruncated || !KeyMarker || !advances) return leftovers;
    from = { KeyMarker, UploadIdMarker };
  }
}

export async function takeInventory(bucket: Bucket, keys: S3Keys, send: Sender, now: number): Promise<Inventory> {
  const { entries, orphans } = await readObjects(bucket, keys, send);
  const warnings: string[] = [];
  // Listing uploads needs a permission of its own, and not every server supports it.
  const uploads = await uploadsBefore(now - abandonedAfter, bucket, keys, send).catch((error: unknown) => {
    if (!(error instanceof ServiceError)) throw error;
    warnings.push(`Abandoned uploads could not be looked for: ${error.message}.`);
    return [];
  });
  const oldOrphans = orphans
    .filter(({ modified }) => modified < now - abandonedAfter)
    .map(({ key, size }): Leftover => ({ size, clear: (call) => bucket.delete(key, call) }));
  return { entries, leftovers: [...uploads, ...oldOrphans], warnings };
}
