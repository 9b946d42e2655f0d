import type { ScannedItem } from '../../archive/pack/scan.ts';
import type { Patch } from '../../archive/patch/extents.ts';
import { StagingArea } from '../../archive/unpack/staging.ts';
import type { Cache } from '../cache.ts';
/** The system's temporary folder is not used, as it is often in memory. What a killed save left here is removed. */
export declare function openScratchArea({ context }: Cache): StagingArea;
/** While a delta is packed, a file with each patch's own bytes stands in for the patched file. */
export declare class PatchFiles {
    private readonly cache;
    private area;
    private readonly byPath;
    constructor(cache: Cache);
    /** Gives what to pack. A file stays whole if it has changed since its patch was made, or if the disk is full. */
    substitute(scannedItems: readonly ScannedItem[], patches: ReadonlyMap<string, Patch>, signal: AbortSignal): Promise<ScannedItem[]>;
    has(path: string): boolean;
    /** What the index is to say about something that was packed. */
    itemFor(packed: ScannedItem): ScannedItem;
    remove(): void;
    private tryToCopy;
}
