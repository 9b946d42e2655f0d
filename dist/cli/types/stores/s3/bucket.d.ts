import type { Readable } from 'node:stream';
import { type StorageClass } from '@aws-sdk/client-s3';
import { type Call } from '../../network/call.ts';
import type { BucketClient } from './client.ts';
import type { S3Location } from './url.ts';
export interface Row {
    key: string;
    size: number;
    /** In milliseconds since the epoch. */
    modified: number;
}
export interface Page {
    rows: Row[];
    /** Asks for the page after this one, if there is one. A page may be short, or empty, and still not be the last. */
    next: string | undefined;
}
/** The plain requests on a bucket's objects. */
export declare class Bucket {
    readonly client: BucketClient;
    readonly name: string;
    /** For entries. Empty objects keep the bucket's default, as other classes bill a least size. */
    readonly storageClass: StorageClass | undefined;
    constructor(client: BucketClient, { bucket, storageClass }: S3Location);
    page(prefix: string, token: string | undefined, call: Call, most?: number): Promise<Page>;
    /** The first rows under a prefix: at least one, if there is any. */
    first(prefix: string, most: number, call: Call): Promise<Row[]>;
    /** By a listing, because HEAD answers 403 for a missing object if the right to list is limited to a prefix. */
    stat(key: string, call: Call): Promise<Row | undefined>;
    /** With no condition on the ETag, which a renewal changes although the bytes stay. `size` is the whole object's. */
    range(key: string, offset: number, length: number, call: Call): Promise<{
        body: Readable;
        size: number;
    }>;
    put(key: string, chunks: readonly Uint8Array[], call: Call): Promise<void>;
    /** S3 refuses a copy onto itself unless it claims to change something. */
    copyOntoItself(key: string, call: Call): Promise<void>;
    /** One at a time: deleting in bulk needs a checksum header that servers disagree on. */
    delete(key: string, call: Call): Promise<void>;
    sourceOf(key: string): string;
}
