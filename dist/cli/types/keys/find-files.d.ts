import type { Selection } from '../paths/selection.ts';
export interface LinkPolicy {
    /** Whether to go into a link to a folder. A link to a file always stands for its target. */
    follows(path: string): boolean;
    onBrokenLink?(path: string): void;
}
export declare function outermost(roots: readonly string[]): string[];
export declare function sortBytewise(names: readonly string[]): string[];
/**
 * The selected regular files at or below `root`, depth first and in byte order, as GitHub's runner lists them.
 * The archive's walk cannot be used here: it keeps links as links, and a key needs what they point to.
 */
export declare function findFiles(selection: Selection, root: string, links: LinkPolicy): string[];
