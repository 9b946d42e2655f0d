import type { Call } from '../../network/call.ts';
import type { Bucket, Page, Row } from './bucket.ts';
import type { S3Keys } from './keys.ts';
/** More than a restore passes over before it gives up. */
export declare const enough = 8;
export interface Crowd {
    /** What the wanted entries' keys start with. */
    prefix: string;
    /** The first page of those. */
    page: Page;
    /** The prefix of their folder's pointers. */
    pointers: string;
}
/**
 * Rows that include the newest under a prefix with more than a page of entries. A listing is in the order of keys, so
 * it shows the newest only once it is complete. The pointers are in the order of age, but other keys' lie among them.
 * Both are walked in step and the first to answer wins, which also finds entries whose pointers are all gone.
 */
export declare function newestOf(bucket: Bucket, keys: S3Keys, crowd: Crowd, call: Call): Promise<Row[]>;
