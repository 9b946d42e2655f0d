import { type Call } from '../../network/call.ts';
import type { Bucket } from './bucket.ts';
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
    private part;
    private record;
    private begin;
}
