import { type Evidence } from './evidence.ts';
import type { Item } from './item.ts';
/**
 * Evidence about a tree as this machine last restored or saved it, item by item. It is laid out so that threads can start
 * to check it before the tree's index is even decoded.
 */
export interface Snapshot {
    /** The items' names, joined by NUL, in lots of `lotSize`. */
    lots: string[];
    lotSize: number;
    /** `claimWidth` numbers for each item. */
    claims: Float64Array;
    /** The number of each item's folder, which is always lower than its own, or -1. */
    folders: Int32Array;
}
export declare function snapshotOf(items: readonly Item[], evidenceFor: (item: Item, at: number) => Evidence): Snapshot;
