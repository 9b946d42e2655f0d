import type { Selection } from '../paths/selection.ts';
import { type Archive } from './archive.ts';
import type { Hashing } from './hash-sources.ts';
import { type Place } from './layout.ts';
import { type Tree } from './tree.ts';
export interface UnpackOptions extends Hashing {
    selection: Selection;
    /** How many ranges to fetch at once. */
    concurrency: number;
    advance(files: number, bytes: number): void;
}
export interface Unpacked {
    places: Place[];
    /** Files that were written; the others were right already. */
    filesWritten: number;
    /** The file system's time after the last write, in microseconds, if there was one. */
    clock: number | undefined;
}
/** Restores a tree. Unless it succeeds, the target is left as it was. */
export declare function unpack(tree: Tree<Archive>, options: UnpackOptions): Promise<Unpacked>;
