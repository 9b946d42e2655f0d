import type { Match, Selection } from '../paths/selection.ts';
import type { Item } from './item.ts';
import type { Source } from './scan.ts';
/** A path that a restore touches. Without an item, it is a folder on the way to one. */
export interface Place {
    path: string;
    base: string;
    parent: Place | undefined;
    match: Match;
    item: Item | undefined;
    children: Map<string, Place> | undefined;
    /** For a hard link, the place of its file. */
    original: Place | undefined;
    /** What is there now. */
    present: Source | undefined;
    /** Whether what is there now can stay. */
    kept: boolean;
    /** Where it is built, unless it is kept. */
    staged: string | undefined;
}
/** Returns every place, each after its parent. The first is the empty path, the parent of the roots. */
export declare function layOut(items: readonly Item[], selection: Selection): Place[];
