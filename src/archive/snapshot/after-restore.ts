import { statIfExists } from '../../paths/stat.ts';
import type { Item } from '../format/item.ts';
import { microseconds } from '../format/time.ts';
import { inodeOf } from '../pack/path-stats.ts';
import { needsAttributes } from '../unpack/check-existing.ts';
import type { CommitResult } from '../unpack/restore-plan.ts';
import type { Target } from '../unpack/targets.ts';
import { type FileStamp, noStamp, stampOf } from './file-stamp.ts';
import { type LocalSnapshot, snapshotOf } from './snapshot.ts';

/** Stamps each item of a tree that was just restored. `began` is when the restore began to check existing files. */
export function snapshotAfterRestore(
  { items, leftAlone }: { items: readonly Item[]; leftAlone: readonly Item[] },
  targets: readonly Target[],
  { clock, merged }: CommitResult,
  began: number,
): LocalSnapshot {
  // Written files share one stamp, which saves a stat each: a ctime after `clock` means that the file was touched
  // later. The stamp is a little earlier than `clock`, because a second write within that tick would not show.
  const writtenStamp: FileStamp = { changed: clock - 2, inode: 0 };
  const stamps = new Map<Item, FileStamp>(leftAlone.map((item) => [item, noStamp]));
  // Folders are read in the order in which they were finished, so that the clock has had time to tick since.
  for (const target of targets.toReversed()) {
    const { item, isFolder, kept } = target;
    if (!item) continue;
    if (kept) stamps.set(item, stampOfKept(target, item, began));
    else if (isFolder) stamps.set(item, merged ? noStamp : stampOfNewFolder(target.path));
  }
  const onlyFolders = [...stamps.keys()].every(({ kind }) => kind === 'directory');
  return snapshotOf(items, (item) => {
    if (onlyFolders && item.kind !== 'directory') return writtenStamp;
    return stamps.get(item) ?? writtenStamp;
  });
}

function stampOfKept({ knownStamp, existing, isFolder }: Target, item: Item, began: number): FileStamp {
  if (knownStamp) return knownStamp;
  if (!existing) return noStamp;
  // A folder that was there before may hold other names as well, and setting attributes has raised a file's ctime.
  if (isFolder || needsAttributes(item, existing)) return { changed: 0, inode: existing.inode };
  return stampOf(existing, began);
}

function stampOfNewFolder(path: string): FileStamp {
  const now = Date.now();
  const stats = statIfExists(path);
  return stats ? stampOf({ changed: microseconds(stats.ctimeNs), inode: inodeOf(stats) }, now) : noStamp;
}
