import type { Blob } from './store.ts';
/**
 * A remote store tells an entry's size only with a request, so that request asks for the first bytes too. A small entry
 * then costs a single round trip.
 */
export declare const headBytes: number;
/** Serves reads that lie within `head` from memory. They skip `onBytes`, which counted those bytes when they came. */
export declare function withHead(head: Uint8Array, blob: Blob): Blob;
/** The first byte's offset and the whole size, from a `Content-Range` header. */
export declare function parseContentRange(header: string | undefined): {
    offset: number;
    size: number;
} | undefined;
