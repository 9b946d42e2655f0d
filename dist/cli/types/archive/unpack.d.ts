import type { Selection } from '../paths/selection.ts';
import { type Archive } from './archive.ts';
import { type Cleaning } from './clean.ts';
import type { Comparison } from './comparison.ts';
import type { Hashing } from './hash-sources.ts';
import { type Item } from './item.ts';
import { type IsProtected } from './part-to-restore.ts';
import type { Snapshot } from './snapshot.ts';
import { type Tree } from './tree.ts';
export interface UnpackOptions extends Hashing {
    selection: Selection;
    comparison: Promise<Comparison | undefined>;
    /** How many ranges to fetch at once. */
    concurrency: number;
    /** Whether what is selected, and is not in the tree, is removed. */
    clean: boolean;
    /** Paths that are neither written nor removed, whatever the tree has there. */
    isProtected: IsProtected | undefined;
    /** Told of the symbolic links that are about to appear. */
    onLinks(links: Item[]): void;
    advance(files: number, bytes: number): void;
}
export interface Unpacked {
    /** Files that were written; the others were right already. */
    filesWritten: number;
    /** The tree's items that were not restored, because they are protected or another cache owns them. */
    skipped: Item[];
    /** Set with `clean`. */
    cleaning: Cleaning | undefined;
    snapshot: Snapshot;
}
/** Restores a tree. Unless it succeeds, the target is left as it was, but for a folder that `clean` had to empty. */
export declare function unpack(whole: Tree<Archive>, options: UnpackOptions): Promise<Unpacked>;
