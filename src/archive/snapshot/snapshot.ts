import { FoldersByName, type Item } from '../format/item.ts';
import { type FileStamp, noStamp, stampWidth } from './file-stamp.ts';

/**
 * The stamps of a tree's items, as this machine last restored or saved them. The layout lets threads start to check
 * them before the tree's index is decoded.
 */
export interface LocalSnapshot {
  /** The items' names, joined by NUL, in batches of `lotSize`. A batch is one task for a thread. */
  batches: string[];
  lotSize: number;
  /** `stampWidth` numbers for each item. */
  stamps: Float64Array;
  /** The index of each item's folder, which is always lower than its own, or -1. */
  folders: Int32Array;
}

function foldersOf(items: readonly Item[]): Int32Array {
  const indexes = new FoldersByName<number>();
  items.forEach(({ kind, name }, at) => {
    if (kind === 'directory') indexes.set(name, at);
  });
  const folders = new Int32Array(items.length);
  items.forEach(({ name }, at) => {
    const slash = name.lastIndexOf('/');
    const index = (slash < 0 ? indexes.get('.') : indexes.above(name, Math.max(slash, 1))) ?? -1;
    folders[at] = index === at || name === '~' || name === '..' ? -1 : index;
  });
  return folders;
}

export function snapshotOf(items: readonly Item[], stampFor: (item: Item, at: number) => FileStamp): LocalSnapshot {
  const folders = foldersOf(items);
  // The format allows a folder to come after its contents, though no save writes that.
  const inOrder = folders.every((folder, at) => folder < at);
  const stamps = new Float64Array(stampWidth * items.length);
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as Item;
    const { changed, inode } = inOrder ? stampFor(item, at) : noStamp;
    stamps[stampWidth * at] = changed;
    stamps[stampWidth * at + 1] = inode;
    stamps[stampWidth * at + 2] = item.kind === 'file' ? item.size : -1;
    stamps[stampWidth * at + 3] = item.seconds * 1e3 + item.nanos / 1e6;
  }
  // Checking the smallest batch takes about as long as starting a thread.
  const lotSize = Math.min(Math.max(Math.ceil(items.length / 4), 10_000), 50_000);
  const batches: string[] = [];
  for (let start = 0; start < items.length; start += lotSize) {
    const names = items.slice(start, start + lotSize).map(({ name }) => name);
    batches.push(names.join('\0'));
  }
  return { batches, lotSize, stamps, folders: inOrder ? folders : folders.fill(-1) };
}
