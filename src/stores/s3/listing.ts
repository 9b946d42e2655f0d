import { ListMultipartUploadsCommand } from '@aws-sdk/client-s3';
import { ServiceError } from '../../network/call.ts';
import {
  type Inventory,
  type Leftover,
  type ListFilter,
  matchesFilter,
  type Paging,
  type StoredEntry,
  tooManyPagesError,
} from '../store.ts';
import type { Bucket, ListedObject } from './bucket.ts';
import type { S3Keys } from './keys.ts';
import { abortUpload } from './multipart.ts';

/** No `timeout` lets a save take longer. */
const abandonedAfter = 24 * 60 * 60 * 1000;

/** The entries, and the pointers and markers that have none. */
export async function readObjects(
  bucket: Bucket,
  keys: S3Keys,
  page: Paging,
  only?: ListFilter,
): Promise<{ entries: StoredEntry[]; strays: ListedObject[] }> {
  const entries = new Map<string, StoredEntry>();
  const traces: ListedObject[] = [];
  const read = async (prefix: string): Promise<void> => {
    let token: string | undefined;
    for (let number = 1; number === 1 || token; number++) {
      if (only && number > only.maxPages) throw tooManyPagesError(only);
      const { objects: rows, next } = await page((attempt) => bucket.listPage(prefix, token, attempt));
      for (const row of rows) {
        const address = keys.parse(row.key);
        if (!address) traces.push(row);
        else if (matchesFilter(address, only))
          entries.set(row.key, { ...address, size: row.size, lastUsed: row.modified });
      }
      token = next;
    }
  };
  const folder = only?.scope && keys.folder(only.scope, only.version);
  await Promise.all((folder ? [folder, keys.markerOf(folder)] : [keys.root]).map(read));

  const strays: ListedObject[] = [];
  for (const trace of traces) {
    const subject = keys.subjectOf(trace.key);
    const entry = entries.get(subject);
    if (entry && trace.key === keys.markerOf(subject)) entry.lastUsed = Math.max(entry.lastUsed, trace.modified);
    if (!entry && keys.parse(subject)) strays.push(trace);
  }
  return { entries: [...entries.values()], strays };
}

async function uploadsBefore(time: number, bucket: Bucket, keys: S3Keys, page: Paging): Promise<Leftover[]> {
  const leftovers: Leftover[] = [];
  let from: { KeyMarker?: string | undefined; UploadIdMarker?: string | undefined } = {};
  for (;;) {
    const input = { Bucket: bucket.name, Prefix: keys.root, ...from };
    const answer = await page((attempt) =>
      bucket.client.request('s3:ListBucketMultipartUploads', attempt, (sdk, sending) =>
        sdk.send(new ListMultipartUploadsCommand(input), sending),
      ),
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

export async function takeInventory(bucket: Bucket, keys: S3Keys, page: Paging, now: number): Promise<Inventory> {
  const { entries, strays } = await readObjects(bucket, keys, page);
  const warnings: string[] = [];
  // Listing uploads is a right of its own, and not every server can.
  const uploads = await uploadsBefore(now - abandonedAfter, bucket, keys, page).catch((error: unknown) => {
    if (!(error instanceof ServiceError)) throw error;
    warnings.push(`Abandoned uploads could not be looked for: ${error.message}.`);
    return [];
  });
  const traces = strays
    .filter(({ modified }) => modified < now - abandonedAfter)
    .map(({ key, size }): Leftover => ({ size, clear: (call) => bucket.delete(key, call) }));
  return { entries, leftovers: [...uploads, ...traces], warnings };
}
