import type { Selection } from '../../paths/selection.ts';
import { type Archive } from '../format/archive.ts';
import { type Item } from '../format/item.ts';
import { type Tree } from '../format/tree.ts';
import type { HashOptions } from '../pack/hash-files.ts';
import type { SnapshotComparison } from '../snapshot/comparison.ts';
import type { LocalSnapshot } from '../snapshot/snapshot.ts';
import { type CleanResult } from './clean.ts';
import { type IsProtected } from './part-to-restore.ts';
export interface UnpackOptions extends HashOptions {
    selection: Selection;
    comparison: Promise<SnapshotComparison | undefined>;
    /** How many ranges to fetch at once. */
    concurrency: number;
    /** Whether what is selected, and is not in the tree, is removed. */
    clean: boolean;
    /** Paths that are neither written nor removed, whatever the tree has there. */
    isProtected: IsProtected | undefined;
    /** Called with the symbolic links that are about to appear. */
    onLinks(links: Item[]): void;
    advance(files: number, bytes: number): void;
}
export interface UnpackResult {
    /** Files that were written; the others were right already. */
    filesWritten: number;
    /** The tree's items that were not restored, because they are protected or another cache owns them. */
    skipped: Item[];
    /** Set with `clean`. */
    cleaning: CleanResult | undefined;
    snapshot: LocalSnapshot;
}
/** Restores a tree. A failure leaves the disk as it was, except for a folder that `clean` had to empty. */
export declare function unpack(whole: Tree<Archive>, options: UnpackOptions): Promise<UnpackResult>;
