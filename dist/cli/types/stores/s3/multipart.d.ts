import { type Call } from '../../network/call.ts';
import type { Bucket, ListedObject } from './bucket.ts';
export declare function abortUpload(bucket: Bucket, Key: string, UploadId: string, call: Call): Promise<void>;
/** An object that is written in parts, numbered from 0. The upload begins with the first of them. */
export declare class Multipart {
    private readonly bucket;
    private readonly object;
    private readonly tags;
    private id;
    constructor(bucket: Bucket, key: string);
    write(number: number, chunks: readonly Uint8Array[], call: Call): Promise<void>;
    /** Takes a part from the object that this upload will replace. */
    copy(number: number, start: number, end: number, call: Call): Promise<void>;
    complete(size: number, call: Call): Promise<void>;
    /** Parts are billed until this is done. */
    abort(call: Call): Promise<void>;
    private partInput;
    private record;
    private begin;
}
/**
 * Copies an object onto itself within the server, so that a bucket's expiry rule counts from now. A large one goes in
 * parts: a single copy stops at 5 GB, and long before that it is silent for longer than the stall timer allows.
 */
export declare function renew(bucket: Bucket, { key, size }: ListedObject, partBytes: number, call: Call): Promise<void>;
