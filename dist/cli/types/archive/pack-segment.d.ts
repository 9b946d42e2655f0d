import { type Piece } from './read-piece.ts';
import { type Rows } from './rows.ts';
import { type Member } from './tar.ts';
import type { Codec, Level } from './zstd.ts';
export interface Part {
    source: Member & Omit<Piece, 'offset'>;
    offset: number;
}
export declare function partRows(parts: readonly Part[]): Rows;
export interface PackTask {
    rows: Rows;
    level: Level;
    /** Whether the tar stream ends here. */
    last: boolean;
}
export interface PackedSegment {
    frame: Uint8Array;
    digest: string;
    rawLength: number;
    /** For each part: where its bytes start in the segment, and their digest. */
    starts: number[];
    digests: string[];
    /** Why a part could not be read, by its number. */
    failures: Map<number, string>;
    /** A piece of a large file has its segment to itself, so one figure serves. */
    holes: number;
}
export declare function packSegment({ rows, level, last }: PackTask, codec: Codec): PackedSegment;
/** The digest of each piece, or the empty string where it could not be read as it was scanned. */
export declare function hashPieces(rows: Rows): string[];
