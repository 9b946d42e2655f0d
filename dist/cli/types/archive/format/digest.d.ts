/** Half of a SHA-256 keeps the index small. It is enough, because the segments' digests guard the bytes in transit. */
export declare const fileDigestBytes = 16;
export declare function sha256(bytes: Uint8Array): string;
export declare function pieceDigest(bytes: Uint8Array): string;
/** A file of several pieces is known by the digests of its pieces, so that threads can share the work. */
export declare function fileDigest(pieces: readonly string[]): string;
