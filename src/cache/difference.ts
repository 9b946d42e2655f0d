/** Compares the tree with the entry that a save starts from, and decides what kind of entry it takes. */
import {
  byName,
  type Changes,
  type Current,
  changesFrom,
  isUnchanged,
  lookAtTree,
  type Stored,
  weightOf,
} from '../archive/changes.ts';
import { countFiles, type Item } from '../archive/item.ts';
import type { Omit } from '../archive/scan.ts';
import { treeOf } from '../archive/tree.ts';
import { type Chain, topOf, withoutAlias } from './chain.ts';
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
  const weight = (items: readonly Item[]): number => items.reduce((sum, item) => sum + weightOf(item), 0);
  // New times on folders and links are no reason to upload every file again.
  const packed = weight(changes.changed.filter(({ kind }) => kind === 'file'));
  return packed <= weight(base) * largestShare && changes.keptBytes >= countFiles(base).bytes * leastUse;
}

function lazily<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

export async function differenceFrom(start: Chain, operation: Operation, omit: Omit): Promise<Difference> {
  const { cache, pool, call } = operation;
  const [remembered, comparison] = await Promise.all([operation.remembered(), operation.comparison()]);
  const baseItems = start[0].index.items;
  const isFull = withoutAlias(start).length === 1;
  const isRemembered = remembered && topOf(remembered.chain).digest === topOf(start).digest;
  const base = lazily<Stored>(() => byName(baseItems));
  const whole = isFull ? base : lazily<Stored>(() => byName(isRemembered ? remembered.items : treeOf(start).items));

  const current = await lookAtTree({
    selection: cache.selection,
    comparison,
    omit,
    pool,
    signal: call.signal,
    mayBeStored: ({ name, size }) => [base, whole].some((stored) => stored().get(name)?.size === size),
    giveUpAt: baseItems.reduce((sum, item) => sum + weightOf(item), 0) * largestShare,
  });
  if (!current) return { kind: 'full' };
  if (isRemembered && current.visited.length + current.unvisited.length === remembered.items.length) {
    // What the snapshot vouches for is the entry's own, so only the few items that were visited need comparing.
    const names = new Set(current.visited.map(({ name }) => name));
    const few = names.size < 1000 && byName(remembered.items.filter(({ name }) => names.has(name)));
    if (few && isUnchanged(changesFrom(few, { visited: current.visited, unvisited: [] })))
      return { kind: 'none', current };
  }
  const sinceStart = changesFrom(whole(), current);
  if (isUnchanged(sinceStart)) return { kind: 'none', current };
  const changes = isFull ? sinceStart : changesFrom(base(), current);
  return suitsDelta(changes, baseItems) ? { kind: 'delta', current, changes } : { kind: 'full' };
}
