import type { Readable } from 'node:stream';
import { type StorageClass } from '@aws-sdk/client-s3';
import { type Call } from '../../network/call.ts';
import type { BucketClient } from './client.ts';
import type { S3Location } from './url.ts';
export interface ListedObject {
    key: string;
    size: number;
    /** In milliseconds since the epoch. */
    modified: number;
}
export interface ObjectPage {
    objects: ListedObject[];
    /** Asks for the page after this one, if there is one. A page may be short, or empty, and still not be the last. */
    next: string | undefined;
}
export type WriteCondition = {
    IfNoneMatch: '*';
} | {
    IfMatch: string;
};
/** The plain requests on a bucket's objects. */
export declare class Bucket {
    readonly client: BucketClient;
    readonly name: string;
    /** Used for entries. Empty objects keep the bucket's default, because other classes bill a minimum size. */
    readonly storageClass: StorageClass | undefined;
    constructor(client: BucketClient, { bucket, storageClass }: S3Location);
    listPage(prefix: string, token: string | undefined, call: Call, maxKeys?: number): Promise<ObjectPage>;
    /** The first objects under a prefix: at least one, if there is any. */
    listFirst(prefix: string, maxKeys: number, call: Call): Promise<ListedObject[]>;
    /** Uses a listing, because HEAD answers 403 for a missing object if the right to list is limited to a prefix. */
    stat(key: string, call: Call): Promise<ListedObject | undefined>;
    /** Sets no condition on the ETag, which `renew` changes although the bytes stay. `size` is the whole object's. */
    range(key: string, offset: number, length: number, call: Call): Promise<{
        body: Readable;
        size: number;
    }>;
    put(key: string, chunks: readonly Uint8Array[], call: Call): Promise<void>;
    /** A small object, with its ETag unquoted. Gives nothing if there is none. */
    getText(key: string, call: Call): Promise<{
        text: string;
        tag: string;
    } | undefined>;
    /** Gives the new ETag, or undefined if the condition failed or another write won. A 501 throws `unsupported`. */
    putJsonIf(key: string, json: string, condition: WriteCondition, call: Call, unsupported: (message: string) => Error): Promise<string | undefined>;
    /** S3 refuses a copy onto itself unless it claims to change something. */
    copyOntoItself(key: string, call: Call): Promise<void>;
    /** Objects are deleted one at a time, because a bulk delete needs a checksum header that servers disagree on. */
    delete(key: string, call: Call): Promise<void>;
    sourceOf(key: string): string;
}
