import { type Footer, type Trailer } from './trailer.ts';
/** Stored bytes that can be read in any order. */
export interface ByteSource {
    readonly size: number;
    /**
     * Gives exactly `length` bytes, in memory that the caller then owns. `bypassCopies` says that the last answer was
     * wrong, so no cached copy may be used.
     */
    read(offset: number, length: number, bypassCopies?: boolean, signal?: AbortSignal): Promise<Uint8Array>;
}
/** An entry whose index has been read and checked. */
export interface Archive extends Trailer {
    source: ByteSource;
}
/** Bytes can be damaged in transit as well as in the store, so a read that fails its check is made once more. */
export declare function rereadIfDamaged<T>(read: (bypassCopies: boolean) => Promise<T>): Promise<T>;
/**
 * `knownTrailer` is called with the footer before the index is fetched. It may refuse the entry by throwing, or return
 * a trailer with that digest which is already at hand.
 */
export declare function openArchive(source: ByteSource, knownTrailer?: (footer: Footer) => Promise<Trailer | undefined>): Promise<Archive>;
