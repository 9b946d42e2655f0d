import { type Footer, type Trailer } from './trailer.ts';
/** Stored bytes that can be read in any order. */
export interface ByteSource {
    readonly size: number;
    /**
     * Gives exactly `length` bytes, in memory that the caller then owns. `afresh` says that the last answer was wrong,
     * so no copy on the way may be used.
     */
    read(offset: number, length: number, afresh?: boolean, signal?: AbortSignal): Promise<Uint8Array>;
}
/** An entry whose index has been read and checked. */
export interface Archive extends Trailer {
    source: ByteSource;
}
/** Bytes can be damaged on the way as well as at rest, so a failed check earns one more reading. */
export declare function withSecondReading<T>(attempt: (afresh: boolean) => Promise<T>): Promise<T>;
/**
 * `recall` sees the footer before the index is fetched. It may refuse the entry by throwing, or supply a trailer with
 * that digest which is already at hand.
 */
export declare function openArchive(source: ByteSource, recall?: (footer: Footer) => Promise<Trailer | undefined>): Promise<Archive>;
