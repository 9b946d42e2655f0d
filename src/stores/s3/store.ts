/** Load this with `import()`: the SDK is large. */
import type { Context } from '../../base/context.ts';
import { messageOf } from '../../base/errors.ts';
import { type Call, errorKindOf, ServiceError } from '../../network/call.ts';
import { readContent } from '../../network/http.ts';
import { headBytes, withHead } from '../head.ts';
import { newestFirst } from '../naming/names.ts';
import {
  type Address,
  type Blob,
  defaultPartBytes,
  type Inventory,
  type ListFilter,
  type Paging,
  type PartialListing,
  type PrefixSearch,
  type Store,
  type StoredEntry,
  type Upload,
} from '../store.ts';
import { Bucket, type ListedObject, type ObjectPage } from './bucket.ts';
import { BucketClient } from './client.ts';
import { S3Keys } from './keys.ts';
import { readObjects, takeInventory } from './listing.ts';
import { Multipart } from './multipart.ts';
import { enough, newestOf } from './newest.ts';
import { renew } from './renew.ts';
import type { S3Location } from './url.ts';

export interface S3StoreOptions {
  namespace: string;
  onWarning?: ((warning: string) => void) | undefined;
}

/** Expiry rules count in whole days, so renewing twice a day is often enough. */
const renewalAge = 12 * 60 * 60 * 1000;
const bytesUnderWay = 64 * 1024 * 1024;

export async function openS3Store(location: S3Location, context: Context, options: S3StoreOptions): Promise<Store> {
  return new S3Store(await BucketClient.open(location, context.env), location, context, options);
}

/** One object for each entry, with an empty pointer and an empty marker beside it. */
class S3Store implements Store {
  /** What a pointer leaves of 255 bytes: MinIO keeps each part of a key as the name of a file. */
  readonly maxKeyLength = 150;
  readonly partBytes: number;
  readonly concurrency: number;
  private readonly bucket: Bucket;
  private readonly keys: S3Keys;
  private readonly context: Context;
  private readonly options: S3StoreOptions;
  /** A lookup brings an entry's size and age along, which spares `markUsed` a request. */
  private readonly seen = new Map<string, ListedObject>();
  private readonly renewed = new Set<string>();
  private warned = false;

  constructor(client: BucketClient, location: S3Location, context: Context, options: S3StoreOptions) {
    this.partBytes = location.partBytes ?? defaultPartBytes;
    this.concurrency = location.concurrency ?? Math.max(2, Math.min(8, Math.floor(bytesUnderWay / this.partBytes)));
    this.bucket = new Bucket(client, location);
    this.keys = new S3Keys(location.prefix, options.namespace);
    this.context = context;
    this.options = options;
  }

  async find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]> {
    const begun = searches.map(async (search) => {
      const prefix = this.keys.folder(search.scope, version) + search.prefix;
      return { prefix, page: await this.firstPage(prefix, call), pointers: this.keys.pointers(search.scope, version) };
    });
    const found: Address[] = [];
    for (const crowd of await Promise.all(begun)) {
      if (crowd.page.next && found.length > 0) break;
      const rows = await newestOf(this.bucket, this.keys, crowd, call);
      for (const row of rows) this.seen.set(row.key, row);
      for (const address of rows.flatMap(({ key }) => this.keys.parse(key) ?? []).sort(newestFirst))
        found.push(address);
    }
    return found;
  }

  async open(address: Address, call: Call): Promise<Blob> {
    const key = this.keys.entry(address);
    const range = (offset: number, length: number, attempt: Call) =>
      this.bucket.range(key, offset, length, attempt).catch(async (error: unknown) => {
        throw (await this.isGone(key, error, attempt))
          ? new ServiceError('missing', 'it is no longer in the store')
          : error;
      });
    const { body, size } = await range(0, headBytes, call);
    const head = new Uint8Array(Math.min(size, headBytes));
    await readContent(body, head, call);
    return withHead(head, {
      size,
      async read(offset, into, attempt) {
        await readContent((await range(offset, into.length, attempt)).body, into, attempt);
      },
      close: async () => undefined,
    });
  }

  /** The pointer goes first: no entry then lacks one, and a job that may not write hears so before it has packed. */
  async create(address: Address, call: Call): Promise<Upload> {
    const { bucket } = this;
    const [key, pointer] = [this.keys.entry(address), this.keys.pointer(address)];
    await bucket.put(pointer, [], call);
    const parts = new Multipart(bucket, key);
    let whole = false;
    return {
      async write({ number, chunks, only }, attempt) {
        whole = only;
        await (only ? bucket.put(key, chunks, attempt) : parts.write(number, chunks, attempt));
      },
      async commit(size, attempt) {
        if (!whole) await parts.complete(size, attempt);
      },
      async abort(attempt) {
        await (whole ? bucket.delete(key, attempt) : parts.abort(attempt));
        await bucket.delete(pointer, attempt);
      },
    };
  }

  async list(call: Call, only?: ListFilter, page: Paging = (request) => request(call)): Promise<StoredEntry[]> {
    return (await readObjects(this.bucket, this.keys, page, only)).entries;
  }

  inventory(call: Call, page: Paging = (request) => request(call)): Promise<Inventory> {
    return takeInventory(this.bucket, this.keys, page, this.context.now());
  }

  async listFirstPage(call: Call): Promise<PartialListing> {
    const { objects: rows, next } = await this.bucket.listPage(this.keys.root, undefined, call);
    return { entries: rows.flatMap(({ key }) => this.keys.parse(key) ?? []), complete: next === undefined };
  }

  async delete(entry: StoredEntry, call: Call): Promise<void> {
    const key = this.keys.entry(entry);
    await this.bucket.delete(key, call);
    const traces = [this.keys.pointer(entry), this.keys.markerOf(key)];
    await Promise.all(traces.map((trace) => this.bucket.delete(trace, call).catch(unlessDenied)));
  }

  async markUsed(address: Address, own: boolean, call: Call): Promise<void> {
    const marker = this.keys.markerOf(this.keys.entry(address));
    const [marking] = await Promise.allSettled([this.bucket.put(marker, [], call), own && this.renew(address, call)]);
    // R2 and Google Cloud Storage take one write a second to a key. Then another job has just recorded the use.
    if (marking.status === 'rejected' && errorKindOf(marking.reason) !== 'throttled') throw marking.reason;
  }

  close(): void {
    this.bucket.client.close();
  }

  /** Within one key the newest sorts first, so an exact search needs no second page. */
  private async firstPage(prefix: string, call: Call): Promise<ObjectPage> {
    try {
      if (prefix.endsWith('@')) return { objects: await this.bucket.listFirst(prefix, enough, call), next: undefined };
      return await this.bucket.listPage(prefix, undefined, call);
    } catch (error) {
      unlessDenied(error);
      if (!this.warned) this.options.onWarning?.(`A lookup was refused, and counts as a miss: ${messageOf(error)}.`);
      this.warned = true;
      return { objects: [], next: undefined };
    }
  }

  /** S3 answers 403 for a missing object unless the caller may list the whole bucket. */
  private async isGone(key: string, error: unknown, call: Call): Promise<boolean> {
    if (errorKindOf(error) !== 'denied') return errorKindOf(error) === 'missing';
    return (await this.bucket.stat(key, call).catch(unlessDenied)) === undefined;
  }

  /** Tried once only: it keeps a job waiting that already has its files, and the next job will try again. */
  private async renew(address: Address, call: Call): Promise<void> {
    const key = this.keys.entry(address);
    if (this.renewed.has(key)) return;
    this.renewed.add(key);
    const row = this.seen.get(key) ?? (await this.bucket.stat(key, call));
    if (!row || this.context.now() - row.modified < renewalAge) return;
    await Promise.all([
      renew(this.bucket, row, 8 * this.partBytes, call),
      this.bucket.put(this.keys.pointer(address), [], call),
    ]);
  }
}

function unlessDenied(error: unknown): undefined {
  if (errorKindOf(error) !== 'denied') throw error;
}
