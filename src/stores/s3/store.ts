/** Load this with `import()`: the SDK is large. */
import type { Context } from '../../base/context.ts';
import { messageOf } from '../../base/errors.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import { readContent } from '../../network/http.ts';
import type { Sender } from '../../network/retry.ts';
import { headBytes, withHead } from '../head.ts';
import { newestFirst } from '../naming/names.ts';
import {
  type Address,
  type Blob,
  concurrencyFor,
  defaultPartBytes,
  type Inventory,
  type ListFilter,
  missingEntryError,
  type PartialListing,
  type PrefixSearch,
  type Store,
  type StoredEntry,
  type StoreOptions,
  type Upload,
} from '../store.ts';
import { Bucket, type ListedObject, type ObjectPage } from './bucket.ts';
import { BucketClient } from './client.ts';
import { S3Keys } from './keys.ts';
import { readObjects, takeInventory } from './listing.ts';
import { Multipart, renew } from './multipart.ts';
import type { S3Location } from './url.ts';

/** Expiry rules count in whole days, so renewing twice a day is often enough. */
const renewalAge = 12 * 60 * 60 * 1000;
/** This is more entries than a restore skips before it gives up. */
const maxMatches = 8;

export async function openS3Store(location: S3Location, context: Context, options: StoreOptions): Promise<Store> {
  return new S3Store(await BucketClient.open(location, context.env), location, context, options);
}

/** One object for each entry, with a pointer and a marker beside it (see keys.ts). */
class S3Store implements Store {
  /** What is left of 255 bytes in a pointer's name. MinIO stores each part of a key as a file name. */
  readonly maxKeyLength = 150;
  readonly partBytes: number;
  readonly concurrency: number;
  private readonly bucket: Bucket;
  private readonly keys: S3Keys;
  private readonly context: Context;
  private readonly options: StoreOptions;
  /** A lookup brings an entry's size and age along, which spares `markUsed` a request. */
  private readonly seen = new Map<string, ListedObject>();
  private readonly renewed = new Set<string>();
  private warned = false;

  constructor(client: BucketClient, location: S3Location, context: Context, options: StoreOptions) {
    this.partBytes = location.partBytes ?? defaultPartBytes;
    this.concurrency = location.concurrency ?? concurrencyFor(this.partBytes);
    this.bucket = new Bucket(client, location);
    this.keys = new S3Keys(location.prefix, options.namespace);
    this.context = context;
    this.options = options;
  }

  async find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]> {
    const started = searches.map(async (search) => {
      const prefix = this.keys.folder(search.scope, version) + search.prefix;
      return { prefix, page: await this.firstPage(prefix, call), pointers: this.keys.pointers(search.scope, version) };
    });
    const found: Address[] = [];
    for (const { prefix, page, pointers } of await Promise.all(started)) {
      if (page.next && found.length > 0) break;
      const objects = await this.findNewest(prefix, page, pointers, call);
      for (const object of objects) this.seen.set(object.key, object);
      for (const address of objects.flatMap(({ key }) => this.keys.parse(key) ?? []).sort(newestFirst))
        found.push(address);
    }
    return found;
  }

  async open(address: Address, call: Call): Promise<Blob> {
    const key = this.keys.entry(address);
    const range = (offset: number, length: number, attempt: Call) =>
      this.bucket.range(key, offset, length, attempt).catch(async (error: unknown) => {
        throw (await this.isGone(key, error, attempt)) ? missingEntryError() : error;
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

  /** The pointer is written first, so that no entry lacks one, and a job that may not write fails before it packs. */
  async create(address: Address, call: Call): Promise<Upload> {
    const { bucket } = this;
    const [key, pointer] = [this.keys.entry(address), this.keys.pointer(address)];
    await bucket.put(pointer, [], call);
    const parts = new Multipart(bucket, key);
    let isSinglePut = false;
    return {
      async write({ number, chunks, only }, attempt) {
        isSinglePut = only;
        await (only ? bucket.put(key, chunks, attempt) : parts.write(number, chunks, attempt));
      },
      async commit(size, attempt) {
        if (!isSinglePut) await parts.complete(size, attempt);
      },
      async abort(attempt) {
        await (isSinglePut ? bucket.delete(key, attempt) : parts.abort(attempt));
        await bucket.delete(pointer, attempt);
      },
    };
  }

  async list(call: Call, filter?: ListFilter, send: Sender = (request) => request(call)): Promise<StoredEntry[]> {
    return (await readObjects(this.bucket, this.keys, send, filter)).entries;
  }

  inventory(call: Call, send: Sender = (request) => request(call)): Promise<Inventory> {
    return takeInventory(this.bucket, this.keys, send, this.context.now());
  }

  async listFirstPage(call: Call): Promise<PartialListing> {
    const { objects, next } = await this.bucket.listPage(this.keys.root, undefined, call);
    return { entries: objects.flatMap(({ key }) => this.keys.parse(key) ?? []), complete: next === undefined };
  }

  async delete(entry: StoredEntry, call: Call): Promise<void> {
    const key = this.keys.entry(entry);
    await this.bucket.delete(key, call);
    const companions = [this.keys.pointer(entry), this.keys.markerOf(key)];
    await Promise.all(companions.map((companion) => this.bucket.delete(companion, call).catch(ignoreDenied)));
  }

  async markUsed(address: Address, mayWrite: boolean, call: Call): Promise<void> {
    const marker = this.keys.markerOf(this.keys.entry(address));
    const writing = this.bucket.put(marker, [], call);
    const renewing = mayWrite ? this.renew(address, call) : undefined;
    const [marking] = await Promise.allSettled([writing, renewing]);
    // R2 and Google Cloud Storage allow one write a second to a key, so another job has just recorded the use.
    if (marking.status === 'rejected' && errorKindOf(marking.reason) !== 'throttled') throw marking.reason;
  }

  close(): void {
    this.bucket.client.close();
  }

  /** Within one key the newest sorts first, so an exact search needs no second page. */
  private async firstPage(prefix: string, call: Call): Promise<ObjectPage> {
    try {
      if (prefix.endsWith('@'))
        return { objects: await this.bucket.listFirst(prefix, maxMatches, call), next: undefined };
      return await this.bucket.listPage(prefix, undefined, call);
    } catch (error) {
      if (errorKindOf(error) !== 'denied') throw error;
      if (!this.warned) this.options.onWarning?.(`A lookup was refused, and counts as a miss: ${messageOf(error)}.`);
      this.warned = true;
      return { objects: [], next: undefined };
    }
  }

  /**
   * Gives objects that include the newest under `prefix`. A listing is ordered by key, so it shows the newest only once
   * all its pages are read. The pointers are ordered by age, but those of other keys lie among them. So both are read
   * a page at a time, and the first to answer wins. That also finds entries whose pointers are all gone.
   */
  private async findNewest(prefix: string, first: ObjectPage, pointerPrefix: string, call: Call) {
    const pointedTo: string[] = [];
    let pointers: ObjectPage | undefined;
    const followPointers = async (): Promise<ListedObject[]> => {
      if (pointedTo.length === 0 && (!pointers || pointers.next)) {
        pointers = await this.bucket.listPage(pointerPrefix, pointers?.next, call);
        const entries = pointers.objects.map(({ key }) => this.keys.entryOfPointer(key));
        pointedTo.push(...entries.filter((key) => key.startsWith(prefix) && this.keys.parse(key)));
      }
      // A pointer dangles while its entry is being uploaded, and after the entry has expired.
      const objects = await Promise.all(pointedTo.splice(0, maxMatches).map((key) => this.bucket.stat(key, call)));
      return objects.filter((object) => object !== undefined);
    };

    const listed = [...first.objects];
    for (let { next } = first; next; ) {
      const newest = await followPointers();
      if (newest.length > 0) return newest;
      const page = await this.bucket.listPage(prefix, next, call);
      listed.push(...page.objects);
      next = page.next;
    }
    return listed;
  }

  /** S3 answers 403 for a missing object unless the caller may list the whole bucket. */
  private async isGone(key: string, error: unknown, call: Call): Promise<boolean> {
    if (errorKindOf(error) !== 'denied') return errorKindOf(error) === 'missing';
    return (await this.bucket.stat(key, call).catch(ignoreDenied)) === undefined;
  }

  /** This is tried only once: it delays a job that already has its files, and the next job will try again. */
  private async renew(address: Address, call: Call): Promise<void> {
    const key = this.keys.entry(address);
    if (this.renewed.has(key)) return;
    this.renewed.add(key);
    const object = this.seen.get(key) ?? (await this.bucket.stat(key, call));
    if (!object || this.context.now() - object.modified < renewalAge) return;
    await Promise.all([
      renew(this.bucket, object, 8 * this.partBytes, call),
      this.bucket.put(this.keys.pointer(address), [], call),
    ]);
  }
}

function ignoreDenied(error: unknown): undefined {
  if (errorKindOf(error) !== 'denied') throw error;
}
