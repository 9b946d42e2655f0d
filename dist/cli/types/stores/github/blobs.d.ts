/** Azure block blobs behind signed URLs, which is where GitHub keeps an entry's bytes. */
import type { IncomingMessage } from 'node:http';
import { type Call, ServiceError } from '../../network/call.ts';
import type { Http } from '../../network/http.ts';
import type { UploadPart } from '../store.ts';
/** Without it, a signed URL may be served by a version of the API that takes no block above 4 MiB. */
export declare const apiVersion: Record<string, string>;
export declare function blobFailure(answer: IncomingMessage): ServiceError;
export declare class BlobUpload {
    private readonly http;
    private readonly url;
    private blocks;
    constructor(http: Http, url: URL);
    write({ number, chunks, only }: UploadPart, call: Call): Promise<void>;
    /** Puts the blocks together, if there are any. */
    commitBlocks(call: Call): Promise<void>;
    private put;
}
