import { inspect } from '../paths/walk.ts';
import { type Evidence, evidenceOf, noEvidence } from './evidence.ts';
import type { Item } from './item.ts';
import type { Place } from './layout.ts';
import type { Committed } from './site.ts';
import { packEvidence } from './snapshot.ts';
import { needsTouch } from './survey.ts';
import { microseconds } from './time.ts';

/** The evidence that a restore leaves for each item. `began` is when it started to look at what was there. */
export function evidenceAfter(
  items: readonly Item[],
  places: readonly Place[],
  { clock, whole }: Committed,
  began: number,
): Float64Array {
  // Files are not asked for their ctime. None can have a later one than `clock` unless it was touched afterwards, and
  // those written within that very tick are in doubt.
  const written: Evidence = { changed: clock - 2, inode: 0 };
  const others = new Map<Item, Evidence>();
  const made: [Evidence, bigint][] = [];
  const latest = new Map<bigint, number>();
  for (const { item, path, children, kept, present, vouched } of places) {
    if (!item || (!children && !kept)) continue;
    if (kept) {
      // A folder that was there before may hold other names as well.
      const seen =
        present &&
        (children || needsTouch(item, present) ? { changed: 0, inode: present.inode } : evidenceOf(present, began));
      others.set(item, vouched ?? seen ?? noEvidence);
      continue;
    }
    const stats = whole ? inspect(path) : undefined;
    const evidence = stats ? { changed: microseconds(stats.ctimeNs), inode: Number(stats.ino) } : noEvidence;
    others.set(item, evidence);
    if (!stats) continue;
    made.push([evidence, stats.dev]);
    latest.set(stats.dev, Math.max(latest.get(stats.dev) ?? 0, evidence.changed));
  }
  for (const [evidence, device] of made) if (evidence.changed > (latest.get(device) ?? 0) - 2) evidence.changed = 0;
  return packEvidence(items, (item) => others.get(item) ?? written);
}
