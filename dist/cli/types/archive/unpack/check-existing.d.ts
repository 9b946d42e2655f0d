import type { Item } from '../format/item.ts';
import { type HashOptions } from '../pack/hash-files.ts';
import { type ScannedItem } from '../pack/scan.ts';
import type { SnapshotComparison } from '../snapshot/comparison.ts';
import type { Target } from './targets.ts';
export interface ExistingFolders {
    /** Existing folders that are mount points, which no rename can cross into. */
    mounts: Set<Target>;
    /** Existing folders where the entry has a file or a link. */
    inTheWay: Target[];
    /** The folders that stay and pass their group on to new files, each with that group. */
    groups: Map<Target, bigint>;
}
/** Whether a kept item's mode or time still has to be set. */
export declare function needsAttributes(item: Item, existing: ScannedItem): boolean;
/** Sets `existing`, `knownStamp` and `kept` on the targets. Nothing is checked below a folder that is not kept. */
export declare function checkExisting(targets: readonly Target[], hashOptions: HashOptions, comparison: SnapshotComparison | undefined): Promise<ExistingFolders>;
