import { type PathMatch, type Selection } from '../../paths/selection.ts';
import type { Kernel } from '../kernel/load.ts';
import { type PathStats } from './path-stats.ts';
export interface WalkedPath {
    path: string;
    /** The last part of the path. */
    base: string;
    stats: PathStats;
    match: PathMatch;
    /** The folder that holds it, where that is selected too. */
    parent: WalkedPath | undefined;
}
/** Chooses the names to visit in a selected folder. `list` gives all of them. */
export type Narrow = (folder: string, list: () => string[]) => string[];
export interface WalkOptions {
    onUnreadable(path: string, error: unknown): void;
    /** Called whenever the walk skips something that another cache of the step owns. */
    onOwned?: ((owner: Selection) => void) | undefined;
    narrow?: Narrow | undefined;
    kernel?: Kernel | undefined;
}
/**
 * Yields all that is selected, depth first and in order of name. A folder comes before its contents. One that cannot
 * be read is left out too: restored with its mode, it would lock the next job out.
 */
export declare function walk(selection: Selection, options: WalkOptions): Generator<WalkedPath>;
