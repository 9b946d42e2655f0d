import { type Rows } from './rows.ts';
import type { Codec } from './zstd.ts';
/** A range of a segment that goes to a file in the staging folder. */
export interface Write {
    path: string;
    start: number;
    length: number;
    /** Where it goes in a file that was made beforehand, or `wholeFile`. */
    offset: number;
    mode: number;
    /** As `settableTime` gives it. */
    time: number;
    /** Whether creating the file with its mode is not enough, as the umask would take bits away. */
    chmod: boolean;
}
export declare const wholeFile = -1;
interface Frame {
    frame: Uint8Array;
    digest: string;
    rawLength: number;
}
export interface UnpackTask extends Frame {
    rows: Rows;
}
export declare function writeRows(writes: readonly Write[]): Rows;
export interface CheckTask extends Frame {
    ranges: Pick<Write, 'start' | 'length'>[];
}
/** Checks a frame and decompresses it. The frame is used up. */
export declare function contentOf({ frame, digest, rawLength }: Frame, codec: Codec): Uint8Array;
export declare function unpackSegment(task: UnpackTask, codec: Codec): void;
export declare function writeFiles(writes: readonly Write[], bytes: Uint8Array): void;
/** Verifies a segment without writing anything, and gives the digest of each range. */
export declare function checkSegment(task: CheckTask, codec: Codec): string[];
export {};
