import type { Codec, CompressionLevel } from '../format/zstd.ts';
import { type Rows } from '../workers/rows.ts';
import { type SourceItem } from './scan.ts';
/** One piece of a file: all of it, unless it is larger than a segment. */
interface FilePiece extends Pick<SourceItem, 'path' | 'size' | 'changed' | 'inode'> {
    /** Where the piece starts in the file. */
    offset: number;
}
export interface ReadFailure {
    kind: 'changed' | 'unreadable';
    reason: string;
}
export declare function pieceLength({ size, offset }: Pick<FilePiece, 'size' | 'offset'>): number;
export interface SourcePiece {
    source: SourceItem;
    offset: number;
}
export declare function pieceRows(pieces: readonly SourcePiece[]): Rows;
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
