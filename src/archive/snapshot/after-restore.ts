import { statIfExists } from '../../paths/walk.ts';
import type { Item } from '../format/item.ts';
import { microseconds } from '../format/time.ts';
import { inodeOf } from '../pack/scan.ts';
import { needsAttributes } from '../unpack/check-existing.ts';
import type { CommitResult } from '../unpack/restore-plan.ts';
import type { Target } from '../unpack/targets.ts';
import { type FileStamp, noStamp, stampOf } from './file-stamp.ts';
import { type LocalSnapshot, snapshotOf } from './snapshot.ts';

/** The evidence that a restore leaves for each item. `began` is when it started to look at what was there. */
export function snapshotAfterRestore(
  { items, leftAlone }: { items: readonly Item[]; leftAlone: readonly Item[] },
  places: readonly Target[],
  { clock, whole }: CommitResult,
  began: number,
): LocalSnapshot {
  // Files are not asked for their ctime. None can have a later one than `clock` unless it was touched afterwards, and
  // those written within that very tick are in doubt.
  const written: FileStamp = { changed: clock - 2, inode: 0 };
  const others = new Map<Item, FileStamp>(leftAlone.map((item) => [item, noStamp]));
  // In the order in which the folders were finished, so that the clock has ticked since by the time that each is seen.
  for (const place of places.toReversed()) {
    const { item, isFolder, kept, existing: present, knownStamp: vouched } = place;
    if (!item || (!isFolder && !kept)) continue;
    if (kept) {
      // A folder that was there before may hold other names as well.
      const seen =
        present &&
        (isFolder || needsAttributes(item, present) ? { changed: 0, inode: present.inode } : stampOf(present, began));
      others.set(item, vouched ?? seen ?? noStamp);
      continue;
    }
    const now = Date.now();
    const stats = whole ? statIfExists(place.path) : undefined;
    others.set(item, stats ? stampOf({ changed: microseconds(stats.ctimeNs), inode: inodeOf(stats) }, now) : noStamp);
  }
  const keptAny = [...others.keys()].some(({ kind }) => kind !== 'directory');
  return snapshotOf(items, (item) => (keptAny || item.kind === 'directory' ? others.get(item) : undefined) ?? written);
}
