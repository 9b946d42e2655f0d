/** Jobs share a preset's downloads under one key. The first to save may have needed only a few of them. */
import { scan } from '../../archive/pack/scan.ts';
import { topOf } from '../entry/chain.ts';
import type { Label } from '../entry/entry.ts';
import { isSameKey } from '../entry/lookup.ts';
import { readRestoreTime } from '../job-note.ts';
import type { Operation } from '../operation/operation.ts';

/** Some tools add a few files in every run, and would never let an entry rest. */
const maxGrowths = 20;

/** The label of the entry that this machine holds, if that is one of the cache's own key. */
export async function labelOfKeysEntry({ cache, lastEntry }: Operation): Promise<Label | undefined> {
  if (!lastEntry.address()) return undefined;
  const { label } = topOf(await lastEntry.chain());
  return isSameKey(label.key, cache.identity.key) ? label : undefined;
}

/**
 * If this job has added downloads to the key's entry, gives the number of times that the entry will have grown. Call it
 * after `trim`, so that what is left out does not count.
 */
export async function countGrowth(operation: Operation): Promise<number | undefined> {
  const { cache, lastEntry, pool } = operation;
  const { settings, selection } = cache;
  if (!settings.grows || settings.warm || settings.lookupOnly) return undefined;
  const restoredAt = readRestoreTime(cache);
  if (restoredAt === undefined) return undefined;
  const label = await labelOfKeysEntry(operation);
  if (!label) return undefined;
  // A label is untrusted input.
  const grown = Number.isInteger(label.grown) ? Math.max(label.grown as number, 0) : 0;
  if (grown >= maxGrowths) return undefined;

  const comparison = await lastEntry.comparison();
  let stored: Set<string> | undefined;
  for (const file of scan(selection, () => undefined, { narrow: comparison?.narrow, kernel: pool.kernel })) {
    if (file.kind === 'directory' || file.changed / 1000 <= restoredAt) continue;
    stored ??= new Set((await lastEntry.items()).map(({ name }) => name));
    if (!stored.has(file.name)) return grown + 1;
  }
  return undefined;
}
