import type { Item } from '../format/item.ts';
import type { CommitResult } from '../unpack/restore-plan.ts';
import type { Target } from '../unpack/targets.ts';
import { type LocalSnapshot } from './snapshot.ts';
/** Stamps each item of a tree that was just restored. `began` is when the restore began to check existing files. */
export declare function snapshotAfterRestore({ items, leftAlone }: {
    items: readonly Item[];
    leftAlone: readonly Item[];
}, targets: readonly Target[], { clock, merged }: CommitResult, began: number): LocalSnapshot;
