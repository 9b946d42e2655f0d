/** Lists and deletes a store's entries. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { quoted } from '../../options/nearest.ts';
import { scopedKeyOf } from '../../prune/plan.ts';
import type { EntriesReport } from '../../report/report.ts';
import { type StoreQuery, toListedEntry, withStore } from '../../stores/browsing.ts';
import { fallbackPrefix, foldKey, formatName, keyOf, newestFirst, stemOf } from '../../stores/naming/names.ts';
import { describeScope, refScope, sameScope } from '../../stores/naming/scope.ts';
import type { Store, StoredEntry } from '../../stores/store.ts';

export interface ListQuery extends StoreQuery {
  /** Only keys that start with this. */
  key?: string | undefined;
}

export interface DeleteQuery extends StoreQuery {
  key: string;
  /** Whether every key that starts with `key` is meant. */
  prefix?: boolean | undefined;
  /** Without this, only the entries of this run's own branch, tag or pull request go. */
  allScopes?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export function hasKeyPrefix({ name }: StoredEntry, prefix: string, store: Store): boolean {
  return formatName(name).startsWith(fallbackPrefix(prefix, name.failed, store.maxKeyLength));
}

export function listEntries(query: ListQuery, context: Context, controls: Controls = {}): Promise<EntriesReport> {
  return withStore(query, context, controls, async ({ store, label, listNewestFirst: listing }) => ({
    store: label,
    entries: (await listing()).filter((entry) => hasKeyPrefix(entry, query.key ?? '', store)).map(toListedEntry),
  }));
}

export function deleteEntries(query: DeleteQuery, context: Context, controls: Controls = {}): Promise<EntriesReport> {
  return withStore(query, context, controls, async ({ store, call, label, listNewestFirst: listing }) => {
    const stem = stemOf(query.key, store.maxKeyLength);
    // A shortened name cannot show that its key has a prefix longer than what is left of it.
    const hasPrefix = ({ name }: StoredEntry): boolean =>
      query.prefix === true && foldKey(keyOf(name)).startsWith(foldKey(query.key));
    const all = await listing();
    const asked = all
      .filter((entry) => entry.name.stem === stem || hasPrefix(entry))
      .filter(({ scope }) => query.allScopes || sameScope(scope, refScope(context, scope.part)));
    const toDelete = withOutdated(withDependents(asked, all), all);
    if (!query.dryRun) for (const entry of inOrderOfDeleting(toDelete)) await store.delete(entry, call);

    const entries = all.filter((entry) => toDelete.has(entry));
    const askedFor = new Set(asked);
    const remainingKeys = new Set(all.filter((entry) => !toDelete.has(entry) && !entry.name.failed).map(scopedKeyOf));
    const dependents = entries
      .filter((entry) => !askedFor.has(entry) && !remainingKeys.has(scopedKeyOf(entry)))
      .map(toListedEntry);
    const report = { store: label, entries: entries.map(toListedEntry) };
    return dependents.length > 0 ? { ...report, dependents } : report;
  });
}

/**
 * Adds the older entries under the keys of those that go, which would otherwise be exact hits again. Refuses if that
 * would break an entry which has nothing to do with what was asked for. `all` is newest first.
 */
function withOutdated(toDelete: ReadonlySet<StoredEntry>, all: readonly StoredEntry[]): Set<StoredEntry> {
  const result = new Set(toDelete);
  const isNewestDeleted = new Map<string, boolean>();
  for (const entry of all.filter(({ name }) => !name.failed)) {
    const key = scopedKeyOf(entry);
    if (!isNewestDeleted.has(key)) isNewestDeleted.set(key, toDelete.has(entry));
    if (isNewestDeleted.get(key)) result.add(entry);
  }
  const unrelated = [...withDependents([...result], all)].find((entry) => !result.has(entry));
  if (!unrelated) return result;
  throw new Error(
    `Nothing was deleted, as ${quoted(keyOf(unrelated.name))} of ${describeScope(unrelated.scope)} would break too: ` +
      'it rests on an older entry that would have to go. Delete that key first.',
  );
}

/** These entries, and every one in `listing` that has one of them as a base, directly or not. */
export function withDependents(entries: readonly StoredEntry[], listing: readonly StoredEntry[]): Set<StoredEntry> {
  const byBase = new Map<string, StoredEntry[]>();
  for (const entry of listing) {
    const siblings = byBase.get(entry.name.base) ?? [];
    siblings.push(entry);
    byBase.set(entry.name.base, siblings);
  }
  const result = new Set(entries);
  // A set's iterator goes on to what is added meanwhile.
  for (const { name } of result) for (const dependent of byBase.get(name.generation) ?? []) result.add(dependent);
  return result;
}

/** Dependents before their bases, and otherwise oldest first, so that stopping halfway breaks and outdates nothing. */
export function inOrderOfDeleting(entries: ReadonlySet<StoredEntry>): StoredEntry[] {
  const byGeneration = new Map([...entries].map((entry) => [entry.name.generation, entry]));
  const depthOf = ({ name }: StoredEntry): number => {
    const base = byGeneration.get(name.base);
    if (!base) return 0;
    // Only an alias can have a delta as its base, so no chain is longer than this.
    return byGeneration.has(base.name.base) ? 2 : 1;
  };
  return [...entries].sort((a, b) => depthOf(b) - depthOf(a) || newestFirst(b, a));
}
