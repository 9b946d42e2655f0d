import type { Segment } from './entry-index.ts';
import type { Pool } from './pool.ts';
import { type Omit, type Source } from './scan.ts';
import type { Level } from './zstd.ts';
export interface PackOptions {
    level: Level;
    pool: Pool;
    signal: AbortSignal;
    /** Takes each frame in order. Packing waits for it, which is what bounds memory. */
    write(frame: Uint8Array): Promise<void>;
    omit: Omit;
    advance(files: number, bytes: number): void;
}
export interface Packed {
    segments: Segment[];
    items: Source[];
    /** The names of the sources that are not among the items. */
    dropped: Set<string>;
}
/** Whether they fill more than one segment. It looks no further than that. */
export declare function needsThreads(sources: Iterable<Source>): boolean;
/** Packs sources, as they come, into the segments of one tar stream. */
export declare function pack(sources: Iterable<Source>, options: PackOptions): Promise<Packed>;
