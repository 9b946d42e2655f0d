import type { Archive } from '../archive/archive.ts';
import type { IsProtected } from '../archive/part-to-restore.ts';
import type { Tree } from '../archive/tree.ts';
import type { Selection } from '../paths/selection.ts';
/** Naming a part of it, as in `.git/lfs`, does not count: that is what the user wants restored. */
export declare function coversGitFolder(selection: Selection, root: string): boolean;
/** The checkouts on disk that the cache's paths lie in. */
export declare function checkoutsAround(selection: Selection): string[];
/** Protects each existing `.git` that the entry would overwrite, and every tracked file that is not named outright. */
export declare function protectCheckouts(selection: Selection, tree: Tree<Archive>): Promise<IsProtected | undefined>;
