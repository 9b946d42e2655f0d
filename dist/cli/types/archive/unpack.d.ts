import type { Selection } from '../paths/selection.ts';
import { type Archive } from './archive.ts';
import type { Comparison } from './comparison.ts';
import type { Hashing } from './hash-sources.ts';
import type { Snapshot } from './snapshot.ts';
import { type Tree } from './tree.ts';
export interface UnpackOptions extends Hashing {
    selection: Selection;
    comparison: Promise<Comparison | undefined>;
    /** How many ranges to fetch at once. */
    concurrency: number;
    advance(files: number, bytes: number): void;
}
export interface Unpacked {
    /** Files that were written; the others were right already. */
    filesWritten: number;
    snapshot: Snapshot;
}
/** Restores a tree. Unless it succeeds, the target is left as it was. */
export declare function unpack(tree: Tree<Archive>, options: UnpackOptions): Promise<Unpacked>;
