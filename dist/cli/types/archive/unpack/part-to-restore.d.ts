import type { Selection } from '../../paths/selection.ts';
import { type Item } from '../format/item.ts';
import type { Tree } from '../format/tree.ts';
/** Whether a path, with all below it, has to stay as it is on disk. */
export type IsProtected = (path: string) => boolean;
export interface PartialTree<Layer> {
    tree: Tree<Layer>;
    skipped: Item[];
    /** Hard links whose file was skipped. In `tree`, one has become the file and the others link to it. */
    altered: Item[];
}
/** The tree without what is protected, and without what another cache of the step owns. */
export declare function partToRestore<Layer>(whole: Tree<Layer>, selection: Selection, isProtected: IsProtected | undefined): PartialTree<Layer>;
