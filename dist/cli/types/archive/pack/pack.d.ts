import { type Segment } from '../format/entry-index.ts';
import type { CompressionLevel } from '../format/zstd.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type OnOmission, type ScannedItem } from './scan.ts';
export interface PackOptions {
    level: CompressionLevel;
    pool: WorkerPool;
    signal: AbortSignal;
    /** Takes each frame in order. Packing waits for it, which is what bounds memory, and then reuses the frame. */
    write(frame: Uint8Array): Promise<void>;
    omit: OnOmission;
    advance(files: number, bytes: number): void;
}
export interface PackResult {
    segments: Segment[];
    items: ScannedItem[];
    /** The names of the scanned items that are not among the items. */
    dropped: Set<string>;
}
/** Whether the items fill more than one segment. It stops iterating as soon as they do. */
export declare function needsThreads(scannedItems: Iterable<ScannedItem>): boolean;
/** Packs items, as they come, into the segments of one tar stream. */
export declare function pack(scannedItems: Iterable<ScannedItem>, options: PackOptions): Promise<PackResult>;
