import type { Comparison } from './comparison.ts';
import { type Hashing } from './hash-sources.ts';
import type { Item } from './item.ts';
import type { Place } from './layout.ts';
import { type Source } from './scan.ts';
export interface Survey {
    /** Folders that are there, and that no rename can cross into. */
    mounts: Set<Place>;
    /** Folders that are there where the entry has a file or a link. */
    inTheWay: Place[];
    /** The folders that stay and pass their group on to new files, each with that group. */
    groups: Map<Place, bigint>;
}
/** Whether a kept item's mode or time still has to be set. */
export declare function needsTouch(item: Item, present: Source): boolean;
/** Sets `present` and `kept` on the places. Only folders that are there are looked into. */
export declare function survey(places: readonly Place[], hashing: Hashing, comparison: Comparison | undefined): Promise<Survey>;
