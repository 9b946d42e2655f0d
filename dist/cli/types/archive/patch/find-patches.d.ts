import type { Archive } from '../format/archive.ts';
import type { Segment } from '../format/entry-index.ts';
import type { Item } from '../format/item.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { StagingArea } from '../unpack/staging.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type Patch } from './extents.ts';
export interface PatchSearch {
    /** The large files that differ from the base's. */
    files: readonly ScannedItem[];
    /** The base's large files that were changed or removed, and their segments as `segmentsByFile` gives them. */
    replaced: readonly Item[];
    groups: readonly Segment[][];
    base: Archive;
    /** How many extents the patches may have in all. */
    maxExtents: number;
    area: StagingArea;
    pool: WorkerPool;
    signal: AbortSignal;
}
/** Gives the patches by the names of their files. */
export declare function findPatches(search: PatchSearch): Promise<Map<string, Patch>>;
