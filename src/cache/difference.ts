/** Compares the tree with the entry that a save starts from, and decides what kind of entry it takes. */
import {
  byName,
  type Changes,
  type Current,
  changesFrom,
  changesSince,
  isUnchanged,
  lookAtTree,
  weightOf,
} from '../archive/changes.ts';
import { countFiles, type Item } from '../archive/item.ts';
import type { Omit } from '../archive/scan.ts';
import { treeOf } from '../archive/tree.ts';
import { lazily } from '../lazily.ts';
import { type Chain, topOf } from './chain.ts';
import type { Operation } from './operation.ts';

export type Difference =
  /** The tree is the entry's. */
  | { kind: 'none'; current: Current }
  /** The changes are against the full entry that the chain starts with. */
  | { kind: 'delta'; current: Current; changes: Changes }
  | { kind: 'full' };

/** Every later delta repeats this one's changes, so past this share of the base a new base costs less. */
const largestShare = 1 / 3;

/** Below this share in use, a delta would keep a large entry in the store for the sake of little. */
const leastUse = 1 / 8;

export function suitsDelta(changes: Changes, base: readonly Item[]): boolean {
  // New times on folders and links are no reason to upload every file again.
  const packed = weightOf(changes.changed.filter(({ kind }) => kind === 'file'));
  return packed <= weightOf(base) * largestShare && changes.keptBytes >= countFiles(base).bytes * leastUse;
}

export async function differenceFrom(start: Chain, operation: Operation, omit: Omit): Promise<Difference> {
  const { cache, pool, call, recollection } = operation;
  const comparison = await recollection.comparison();
  const baseItems = start[0].index.items;
  const isRemembered = recollection.address()?.name.generation === topOf(start).address.name.generation;
  const items = isRemembered ? await recollection.items() : treeOf(start).items;
  const base = lazily(() => byName(baseItems));
  const whole = items === baseItems ? base : lazily(() => byName(items));
  // Against the snapshot's own entry only what the scan visits can differ, and nothing else need be looked up.
  const near = isRemembered ? comparison : undefined;

  const current = await lookAtTree({
    selection: cache.selection,
    comparison,
    omit,
    pool,
    signal: call.signal,
    mayBeStored: ({ name, size }) =>
      (near ? near.before(name) : whole().get(name))?.size === size ||
      (items !== baseItems && base().get(name)?.size === size),
    giveUpAt: weightOf(baseItems) * largestShare,
  });
  if (!current) return { kind: 'full' };
  const sinceStart = near ? changesSince(near, current) : changesFrom(whole(), current);
  if (isUnchanged(sinceStart)) return { kind: 'none', current };
  const changes = items === baseItems ? sinceStart : changesFrom(base(), current);
  return suitsDelta(changes, baseItems) ? { kind: 'delta', current, changes } : { kind: 'full' };
}
