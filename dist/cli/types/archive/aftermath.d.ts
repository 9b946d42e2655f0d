import type { Item } from './item.ts';
import type { Place } from './layout.ts';
import type { Committed } from './site.ts';
import { type Snapshot } from './snapshot.ts';
/** The evidence that a restore leaves for each item. `began` is when it started to look at what was there. */
export declare function snapshotAfter({ items, leftAlone }: {
    items: readonly Item[];
    leftAlone: readonly Item[];
}, places: readonly Place[], { clock, whole }: Committed, began: number): Snapshot;
