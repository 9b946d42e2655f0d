import { type BigIntStats } from 'node:fs';
import { type PathMatch, type Selection } from './selection.ts';
/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
export declare const stagingPrefix = ".pitlane-staging-";
export interface WalkedPath {
    path: string;
    /** The last part of the path. */
    base: string;
    stats: BigIntStats;
    match: PathMatch;
    /** The folder that holds it, where that is selected too. */
    parent: WalkedPath | undefined;
}
/** Chooses the names to visit in a selected folder. `list` gives all of them. */
export type Narrow = (folder: string, list: () => string[]) => string[];
export declare function statIfExists(path: string, follow?: boolean): BigIntStats | undefined;
export interface WalkOptions {
    onUnreadable(path: string, error: unknown): void;
    /** Called whenever the walk skips something that another cache of the step owns. */
    onOwned?: ((owner: Selection) => void) | undefined;
    narrow?: Narrow | undefined;
}
/**
 * Yields all that is selected, depth first and in order of name. A folder comes before its contents. One that cannot
 * be read is left out too: restored with its mode, it would lock the next job out.
 */
export declare function walk(selection: Selection, { onUnreadable, onOwned, narrow }: WalkOptions): Generator<WalkedPath>;
/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
export declare function kindOf(stats: BigIntStats): 'file' | 'directory' | 'symlink' | 'other';
