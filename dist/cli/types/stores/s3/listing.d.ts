import type { Sender } from '../../network/retry.ts';
import { type Inventory, type ListFilter, type StoredEntry } from '../store.ts';
import type { Bucket, ListedObject } from './bucket.ts';
import type { S3Keys } from './keys.ts';
/** Lists the entries, and the orphans: pointers and markers whose entry is missing. */
export declare function readObjects(bucket: Bucket, keys: S3Keys, send: Sender, filter?: ListFilter): Promise<{
    entries: StoredEntry[];
    orphans: ListedObject[];
}>;
export declare function takeInventory(bucket: Bucket, keys: S3Keys, send: Sender, now: number): Promise<Inventory>;
