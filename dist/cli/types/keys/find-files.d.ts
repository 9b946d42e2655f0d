import type { Selection } from '../paths/selection.ts';
export interface Search {
    /** Whether a link to a folder is entered. A link to a file always stands for its target. */
    entersLink(path: string): boolean;
    onBrokenLink?(path: string): void;
}
export declare function outermost(roots: readonly string[]): string[];
export declare function sortBytewise(names: readonly string[]): string[];
/**
 * The selected regular files at or below `root`, depth first and in byte order, as GitHub's runner lists them.
 * The archive's walk does not serve here: it keeps links as links, and a key needs what they point to.
 */
export declare function findFiles(selection: Selection, root: string, search: Search): string[];
