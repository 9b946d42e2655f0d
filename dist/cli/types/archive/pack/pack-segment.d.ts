import type { Codec, CompressionLevel } from '../format/zstd.ts';
import { type Rows } from '../workers/rows.ts';
import { type ScannedItem } from './scan.ts';
/** One piece of a file: all of it, unless it is larger than a segment. */
interface FilePiece extends Pick<ScannedItem, 'path' | 'size' | 'changed' | 'inode'> {
    /** Where the piece starts in the file. */
    offset: number;
}
export interface ReadFailure {
    kind: 'changed' | 'unreadable';
    reason: string;
}
export declare const changedMeanwhile: ReadFailure;
export declare function openToRead(path: string): number;
export declare function pieceLength({ size, offset }: Pick<FilePiece, 'size' | 'offset'>): number;
/**
 * How many milliseconds to wait before reading these pieces. A second write within the same tick would leave ctime as
 * it is, so the tick of the newest write has to pass first.
 */
export declare function timeUntilTick({ numbers }: Rows): number;
/** Throws the errors that are about the machine, not the file. Leaving the file out would store a tree with gaps. */
export declare function readFailureOf(error: unknown): ReadFailure;
/** Fills `buffer` from `at`. Returns why not, if the file cannot be read or is no longer the one that was scanned. */
export declare function readPiece(piece: FilePiece, buffer: Buffer, at: number): ReadFailure | undefined;
export interface ScannedPiece {
    scanned: ScannedItem;
    offset: number;
}
/** Where some numbers lie in a row of `pieceRows`. The kernel knows the row as `piece_row`. */
export declare const pieceRow: {
    readonly kind: 0;
    readonly changed: 4;
    readonly width: 7;
};
export declare function pieceRows(pieces: readonly ScannedPiece[]): Rows;
export interface PackTask {
    rows: Rows;
    level: CompressionLevel;
    /** Whether the tar stream ends here. */
    last: boolean;
}
export interface PackedSegment {
    frame: Uint8Array;
    digest: string;
    rawLength: number;
    /** For each piece: where its bytes start in the segment, and their digest. */
    starts: number[];
    digests: string[];
    /** Why a piece could not be read, by its index. */
    failures: Map<number, ReadFailure>;
    /** The bytes that lie in holes. Only a large file has holes, and each of its pieces has a segment to itself. */
    holes: number;
}
export declare function packSegment({ rows, level, last }: PackTask, codec: Codec): PackedSegment;
/** The digest of each piece, or the empty string where it could not be read as it was scanned. */
export declare function hashPieces(rows: Rows): string[];
export {};
