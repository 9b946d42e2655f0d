import { inspect } from '../../paths/walk.ts';
import type { Item } from '../format/item.ts';
import { microseconds } from '../format/time.ts';
import { inodeOf } from '../pack/scan.ts';
import { needsTouch } from '../unpack/check-existing.ts';
import type { Committed } from '../unpack/restore-plan.ts';
import type { Place } from '../unpack/targets.ts';
import { type Evidence, evidenceOf, noEvidence } from './file-stamp.ts';
import { type Snapshot, snapshotOf } from './snapshot.ts';

/** The evidence that a restore leaves for each item. `began` is when it started to look at what was there. */
export function snapshotAfter(
  { items, leftAlone }: { items: readonly Item[]; leftAlone: readonly Item[] },
  places: readonly Place[],
  { clock, whole }: Committed,
  began: number,
): Snapshot {
  // Files are not asked for their ctime. None can have a later one than `clock` unless it was touched afterwards, and
  // those written within that very tick are in doubt.
  const written: Evidence = { changed: clock - 2, inode: 0 };
  const others = new Map<Item, Evidence>(leftAlone.map((item) => [item, noEvidence]));
  // In the order in which the folders were finished, so that the clock has ticked since by the time that each is seen.
  for (const place of places.toReversed()) {
    const { item, isFolder, kept, present, vouched } = place;
    if (!item || (!isFolder && !kept)) continue;
    if (kept) {
      // A folder that was there before may hold other names as well.
      const seen =
        present &&
        (isFolder || needsTouch(item, present) ? { changed: 0, inode: present.inode } : evidenceOf(present, began));
      others.set(item, vouched ?? seen ?? noEvidence);
      continue;
    }
    const now = Date.now();
    const stats = whole ? inspect(place.path) : undefined;
    others.set(
      item,
      stats ? evidenceOf({ changed: microseconds(stats.ctimeNs), inode: inodeOf(stats) }, now) : noEvidence,
    );
  }
  const keptAny = [...others.keys()].some(({ kind }) => kind !== 'directory');
  return snapshotOf(items, (item) => (keptAny || item.kind === 'directory' ? others.get(item) : undefined) ?? written);
}
