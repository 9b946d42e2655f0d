/** Compares the tree with the entry that a save starts from, and decides what kind of entry it takes. */

import { countFiles, type Item } from '../../archive/format/item.ts';
import { treeOf } from '../../archive/format/tree.ts';
import {
  byName,
  type CurrentTree,
  changesFrom,
  changesSince,
  isUnchanged,
  scanCurrentTree,
  type TreeChanges,
  type TreeScanOptions,
  tarSizeOf,
} from '../../archive/snapshot/changes.ts';
import { lazily } from '../../base/concurrency.ts';
import { isDefaultBranch } from '../../platforms/run.ts';
import type { Cache } from '../cache.ts';
import { type Chain, type Layer, topOf } from '../entry/chain.ts';
import type { Operation } from '../operation.ts';
import { newerBase } from './rebase.ts';

export interface Delta extends TreeChanges {
  /** The full entry that the changes are against, where that is not the one that the chain starts with. */
  base?: Layer;
}

/** Who is told of what the scan leaves out, and knows the modes that the disk cannot. */
type Observer = Pick<TreeScanOptions, 'omit' | 'onOwned' | 'knownMode'>;

export type Difference =
  /** The tree is the entry's. */
  { kind: 'none'; current: CurrentTree } | { kind: 'delta'; current: CurrentTree; changes: Delta } | { kind: 'full' };

/**
 * Every later delta repeats this one's changes, so past this share of the base a new base costs less. What the default
 * branch changed is repeated by every push to every other branch too, so there that point comes sooner.
 */
function largestShare({ context, settings }: Cache): number {
  return isDefaultBranch(context) && settings.scope !== 'build' ? 1 / 8 : 1 / 3;
}

/** Below this share of the base, a delta costs little more than fetching another base's index would. */
const worthRebasing = 1 / 16;

/** Below this share in use, a delta would keep a large entry in the store for the sake of little. */
const leastUse = 1 / 8;

/** New times on folders and links are no reason to upload every file again. */
const packedWeight = ({ changed }: TreeChanges): number => tarSizeOf(changed.filter(({ kind }) => kind === 'file'));

function suitsDelta(changes: TreeChanges, base: readonly Item[], share: number): boolean {
  return packedWeight(changes) <= tarSizeOf(base) * share && changes.keptBytes >= countFiles(base).bytes * leastUse;
}

export async function differenceFrom(start: Chain, operation: Operation, observer: Observer): Promise<Difference> {
  const own = await compareWith(start, operation, observer);
  if (own.kind === 'none') return own;
  const weight = own.kind === 'delta' ? packedWeight(own.changes) : Number.POSITIVE_INFINITY;
  const base = weight > tarSizeOf(start[0].index.items) * worthRebasing && (await newerBase(start, operation));
  if (!base) return own;
  const other = await compareWith([base], operation, observer);
  const isLighter = other.kind === 'delta' && packedWeight(other.changes) < weight;
  return isLighter ? { ...other, changes: { ...other.changes, base } } : own;
}

async function compareWith(
  start: Chain,
  operation: Operation,
  { omit, onOwned, knownMode }: Observer,
): Promise<Difference> {
  const { cache, pool, call, snapshot: recollection } = operation;
  const comparison = await recollection.comparison();
  const baseItems = start[0].index.items;
  const isRemembered = recollection.address()?.name.generation === topOf(start).address.name.generation;
  const items = isRemembered ? await recollection.items() : treeOf(start).items;
  const base = lazily(() => byName(baseItems));
  const whole = items === baseItems ? base : lazily(() => byName(items));
  // Against the snapshot's own entry only what the scan visits can differ, and nothing else need be looked up.
  const near = isRemembered ? comparison : undefined;

  const current = await scanCurrentTree({
    selection: cache.selection,
    comparison,
    omit,
    onOwned,
    knownMode,
    pool,
    signal: call.signal,
    mayBeStored: ({ name, size }) =>
      (near ? near.recordedItem(name) : whole().get(name))?.size === size ||
      (items !== baseItems && base().get(name)?.size === size),
    maxNewBytes: tarSizeOf(baseItems) * largestShare(cache),
  });
  if (!current) return { kind: 'full' };
  const sinceStart = near ? changesSince(near, current) : changesFrom(whole(), current);
  if (isUnchanged(sinceStart)) return { kind: 'none', current };
  const changes = items === baseItems ? sinceStart : changesFrom(base(), current);
  return suitsDelta(changes, baseItems, largestShare(cache)) ? { kind: 'delta', current, changes } : { kind: 'full' };
}
