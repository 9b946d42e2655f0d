import { type Item } from '../format/item.ts';
import { type FileStamp } from './file-stamp.ts';
/**
 * The stamps of a tree's items, as this machine last restored or saved them. The layout lets threads start to check
 * them before the tree's index is decoded.
 */
export interface LocalSnapshot {
    /** The items' names, joined by NUL, in batches of `lotSize`. A batch is one task for a thread. */
    batches: string[];
    lotSize: number;
    /** `stampWidth` numbers for each item. */
    stamps: Float64Array;
    /** The index of each item's folder, which is always lower than its own, or -1. */
    folders: Int32Array;
}
export declare function snapshotOf(items: readonly Item[], stampFor: (item: Item, at: number) => FileStamp): LocalSnapshot;
