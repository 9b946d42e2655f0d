/**
 * A link that `path` names in full is followed. A hostile entry could use that to reach any folder, by creating such a
 * link for a later restore to write through. So a machine records the links that entries created, and follows none.
 */
import type { Item } from '../archive/format/item.ts';
import type { Directories } from '../base/context.ts';
import type { Selection } from '../paths/selection.ts';
export declare function rememberLinks(links: readonly Item[], directories: Directories): void;
/** The links that `selection` names in full and that are to be followed, each with its target. */
export declare function linksToFollow(selection: Selection, directories: Directories): Map<string, string>;
