import type { Anchors } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { type Item } from '../format/item.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type FileStamp } from './file-stamp.ts';
import type { LocalSnapshot } from './snapshot.ts';
/** Whether the snapshot has a single root, which is gone or was made anew. That is common, and one stat shows it. */
export declare function isRootReplaced({ batches, stamps, folders }: LocalSnapshot, { anchors, links }: Selection): boolean;
/** Returns the `stampStatus` of each item. No file is read. */
export declare function checkSnapshot(snapshot: LocalSnapshot, { anchors, links }: Selection, pool: WorkerPool, signal: AbortSignal): Promise<Uint8Array>;
/** Compares a snapshot with the disk, to tell which of its items are unchanged and which a scan has to visit. */
export declare class SnapshotComparison {
    private readonly items;
    private readonly stamps;
    private readonly anchors;
    private readonly statuses;
    /** For each item, the index of its folder, which comes before it. */
    private readonly parents;
    /** Items that passed the stat, but that their folder's listing spells in another way. */
    private readonly unlisted;
    /** Whether a scan has to visit an item, because it or something below it may have changed. */
    private readonly revisit;
    /** The folders that are still the same ones, by path, with the children that `narrow` needs to know. */
    private readonly folders;
    private readonly revisitedByName;
    private readonly indexByName;
    constructor(items: readonly Item[], { stamps, folders }: LocalSnapshot, statuses: Uint8Array, anchors: Anchors);
    /** The items that a scan limited by `narrow` skipped, because they are unchanged. */
    unvisited(visited: readonly ScannedItem[]): Item[];
    /** The items that the scan visited, or would have visited if they were still there. */
    visitedOrGone(visited: readonly ScannedItem[]): Item[];
    /** Returns the names in a folder that a scan has to visit. A folder that is itself unchanged is not even listed. */
    readonly narrow: (path: string, list: () => string[]) => string[];
    recordedItem(name: string): Item | undefined;
    /** A file's digest, if it has not been written to. */
    readonly knownDigest: ({ name, changed, size }: ScannedItem) => string | undefined;
    /** Returns the stamp of a file or symbolic link, if the snapshot shows that exactly this item is on disk already. */
    stampIfUnchanged(item: Item): FileStamp | undefined;
    /** The stamp of an unvisited item. `hint` is its likely index, as a tree keeps the order of its base. */
    stampFor(name: string, hint: number): FileStamp;
    private markVisitedOrGone;
    private stampAt;
    /** The map of all names is built only when needed, and most saves never need it. */
    private indexOf;
    private markForRevisit;
}
