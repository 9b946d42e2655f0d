import type { Archive } from '../../archive/format/archive.ts';
import type { Tree } from '../../archive/format/tree.ts';
import type { IsProtected } from '../../archive/unpack/part-to-restore.ts';
import type { Selection } from '../../paths/selection.ts';
/** Whether all of `.git` is selected. A part such as `.git/lfs` does not count: the user wants that restored. */
export declare function coversGitFolder(selection: Selection, root: string): boolean;
/** The checkouts on disk that the cache's paths lie in. */
export declare function checkoutsAround(selection: Selection): string[];
/** Protects each existing `.git` that the entry would overwrite, and every tracked file that is not named in full. */
export declare function protectCheckouts(selection: Selection, tree: Tree<Archive>): Promise<IsProtected | undefined>;
