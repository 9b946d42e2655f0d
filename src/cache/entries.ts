import type { Context } from '../context/context.ts';
import type { EntriesReport } from '../report/report.ts';
import { listedEntry, type StoreQuery, withStore } from '../stores/browsing.ts';
import { fallbackPrefix, foldKey, formatName, keyOf, stemOf } from '../stores/names.ts';
import { refScope, sameScope } from '../stores/scope.ts';
import type { Store, Stored } from '../stores/store.ts';
import type { Controls } from './controls.ts';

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

export function startsWith({ name }: Stored, prefix: string, store: Store): boolean {
  return formatName(name).startsWith(fallbackPrefix(prefix, name.failed, store.keyRoom));
}

export function listEntries(query: ListQuery, context: Context, controls: Controls = {}): Promise<EntriesReport> {
  return withStore(query, context, controls, async ({ store, label, listing }) => ({
    store: label,
    entries: (await listing()).filter((entry) => startsWith(entry, query.key ?? '', store)).map(listedEntry),
  }));
}

export function deleteEntries(query: DeleteQuery, context: Context, controls: Controls = {}): Promise<EntriesReport> {
  return withStore(query, context, controls, async ({ store, call, label, listing }) => {
    const stem = stemOf(query.key, store.keyRoom);
    // A shortened name cannot show that its key has a prefix longer than what is left of it.
    const hasPrefix = ({ name }: Stored): boolean =>
      query.prefix === true && foldKey(keyOf(name)).startsWith(foldKey(query.key));
    const doomed = (await listing())
      .filter((entry) => entry.name.stem === stem || hasPrefix(entry))
      .filter(({ scope }) => query.allScopes || sameScope(scope, refScope(context, scope.part)));
    if (!query.dryRun) for (const entry of doomed) await store.delete(entry, call);
    return { store: label, entries: doomed.map(listedEntry) };
  });
}
