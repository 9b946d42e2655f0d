import { basename, dirname } from 'node:path';
import type { PathMatch, Selection } from '../../paths/selection.ts';
import { type Item, pathOf } from '../format/item.ts';
import type { Tree } from '../format/tree.ts';

/** Whether a path, with all below it, has to stay as it is on disk. */
export type IsProtected = (path: string) => boolean;

export interface PartialTree<Layer> {
  tree: Tree<Layer>;
  skipped: Item[];
  /** The hard links whose file was skipped, and which stand in `tree` in another form. */
  altered: Item[];
}

/** The tree without what is protected, and without what another cache of the step owns. */
export function partToRestore<Layer>(
  whole: Tree<Layer>,
  selection: Selection,
  isProtected: IsProtected | undefined,
): PartialTree<Layer> {
  const hasNeighbours = selection.start.neighbours.length > 0;
  if (!hasNeighbours && !isProtected) return { tree: whole, skipped: [], altered: [] };

  const folders = new Map<string, PathMatch>();
  const isOwnedByOther = (path: string, isFolder: boolean): boolean => {
    const folder = dirname(path);
    const above = folders.get(folder) ?? selection.at(folder, true);
    folders.set(folder, above);
    return selection.child(above, basename(path), isFolder).owner !== undefined;
  };
  const skipped = new Map<string, Item>();
  for (const item of whole.items) {
    const path = pathOf(item.name, selection.anchors);
    const isOwned = hasNeighbours && isOwnedByOther(path, item.kind === 'directory');
    if (isOwned || isProtected?.(path)) skipped.set(item.name, item);
  }
  return skipped.size === 0 ? { tree: whole, skipped: [], altered: [] } : without(skipped, whole);
}

/** Where a skipped file has other names, the first of them becomes the file. */
function without<Layer>(skipped: ReadonlyMap<string, Item>, whole: Tree<Layer>): PartialTree<Layer> {
  const items: Item[] = [];
  const altered: Item[] = [];
  const heirs = new Map<Item, Item>();
  const originals = new Map<Item, Item>();
  for (const item of whole.items) {
    if (skipped.has(item.name)) continue;
    const original = item.kind === 'hardlink' ? skipped.get(item.link) : undefined;
    if (original?.kind !== 'file') {
      items.push(item);
      continue;
    }
    altered.push(item);
    const heir = heirs.get(original);
    if (heir) {
      items.push({ ...item, link: heir.name });
      continue;
    }
    const file = { ...original, name: item.name };
    heirs.set(original, file);
    originals.set(file, original);
    items.push(file);
  }
  const holderOf = (file: Item): Layer => whole.layerOf(originals.get(file) ?? file);
  return { tree: { items, layerOf: holderOf }, skipped: [...skipped.values()], altered };
}
