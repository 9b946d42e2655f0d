import type { Selection } from '../paths/selection.ts';
import { type Item } from './item.ts';
import type { Tree } from './tree.ts';
/** Whether a path, with all below it, has to stay as it is on disk. */
export type IsProtected = (path: string) => boolean;
export interface Part<Layer> {
    tree: Tree<Layer>;
    skipped: Item[];
    /** The hard links whose file was skipped, and which stand in `tree` in another form. */
    altered: Item[];
}
/** The tree without what is protected, and without what another cache of the step owns. */
export declare function partToRestore<Layer>(whole: Tree<Layer>, selection: Selection, isProtected: IsProtected | undefined): Part<Layer>;
