import { type Inventory, type Narrowing, type Paging, type Stored } from '../store.ts';
import type { Bucket, Row } from './bucket.ts';
import type { S3Keys } from './keys.ts';
/** The entries, and the pointers and markers that have none. */
export declare function readObjects(bucket: Bucket, keys: S3Keys, page: Paging, only?: Narrowing): Promise<{
    entries: Stored[];
    strays: Row[];
}>;
export declare function takeInventory(bucket: Bucket, keys: S3Keys, page: Paging, now: number): Promise<Inventory>;
