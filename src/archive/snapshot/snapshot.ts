import type { Item } from '../format/item.ts';
import { type FileStamp, noStamp, stampWidth } from './file-stamp.ts';

/**
 * Evidence about a tree as this machine last restored or saved it, item by item. It is laid out so that threads can start
 * to check it before the tree's index is even decoded.
 */
export interface LocalSnapshot {
  /** The items' names, joined by NUL, in lots of `lotSize`. */
  lots: string[];
  lotSize: number;
  /** `claimWidth` numbers for each item. */
  claims: Float64Array;
  /** The number of each item's folder, which is always lower than its own, or -1. */
  folders: Int32Array;
}

function foldersOf(items: readonly Item[]): Int32Array {
  const numbers = new Map<string, number>();
  items.forEach(({ kind, name }, at) => {
    if (kind === 'directory') numbers.set(name, at);
  });
  const folders = new Int32Array(items.length);
  let [lastName, last] = ['\0', -1];
  items.forEach(({ name }, at) => {
    const cut = name.lastIndexOf('/');
    // Neighbours mostly share a folder, and testing for that is cheaper than a lookup.
    if (cut !== lastName.length || !name.startsWith(lastName)) {
      lastName = cut < 0 ? '.' : name.slice(0, Math.max(cut, 1));
      last = numbers.get(lastName) ?? -1;
    }
    folders[at] = last === at || name === '~' || name === '..' ? -1 : last;
  });
  return folders;
}

export function snapshotOf(items: readonly Item[], evidenceFor: (item: Item, at: number) => FileStamp): LocalSnapshot {
  const folders = foldersOf(items);
  // The format allows a folder to come after its contents, though no save writes that.
  const inOrder = folders.every((folder, at) => folder < at);
  const claims = new Float64Array(stampWidth * items.length);
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as Item;
    const { changed, inode } = inOrder ? evidenceFor(item, at) : noStamp;
    claims[stampWidth * at] = changed;
    claims[stampWidth * at + 1] = inode;
    claims[stampWidth * at + 2] = item.kind === 'file' ? item.size : -1;
    claims[stampWidth * at + 3] = item.seconds * 1e3 + item.nanos / 1e6;
  }
  // A thread takes about as long to start as the smallest lot does to check.
  const lotSize = Math.min(Math.max(Math.ceil(items.length / 4), 10_000), 50_000);
  const lots = Array.from({ length: Math.ceil(items.length / lotSize) }, (_, lot) =>
    items
      .slice(lot * lotSize, (lot + 1) * lotSize)
      .map(({ name }) => name)
      .join('\0'),
  );
  return { lots, lotSize, claims, folders: inOrder ? folders : folders.fill(-1) };
}
