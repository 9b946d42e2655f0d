import { type FileTime } from '../format/time.ts';
import type { Codec } from '../format/zstd.ts';
import { type Rows } from '../workers/rows.ts';
/** A range of a segment that goes to a file in the staging folder. */
export interface FileWrite extends FileTime {
    path: string;
    start: number;
    length: number;
    /** The range's offset in a file that was made beforehand, or `wholeFile`. */
    offset: number;
    mode: number;
    /** Whether creating the file with its mode is not enough, as the umask would take bits away. */
    chmod: boolean;
}
export declare const wholeFile = -1;
export interface Frame {
    frame: Uint8Array;
    digest: string;
    rawLength: number;
}
export interface UnpackTask extends Frame {
    rows: Rows;
    /** Whether Node cuts the times that it sets to microseconds. The kernel sets them exactly. */
    truncatesTimes: boolean;
}
/** The kernel knows a row as `write_row`. */
export declare function writeRows(writes: readonly FileWrite[]): Rows;
export interface CheckTask extends Frame {
    ranges: Pick<FileWrite, 'start' | 'length'>[];
}
/** Checks a frame against its digest and decompresses it. The frame's memory is freed. */
export declare function decodeSegment({ frame, digest, rawLength }: Frame, codec: Codec): Uint8Array;
export declare function unpackSegment(task: UnpackTask, codec: Codec): void;
export declare function writeFiles(writes: readonly FileWrite[], bytes: Uint8Array, truncatesTimes: boolean): void;
/** Verifies a segment without writing anything, and gives the digest of each range. */
export declare function checkSegment(task: CheckTask, codec: Codec): string[];
/** The ranges of a piece that are not all zeros. The bytes are compared, because file systems misreport holes. */
export declare function denseRanges(piece: Uint8Array): [start: number, end: number][];
