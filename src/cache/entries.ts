import type { Context } from '../context/context.ts';
import type { Call } from '../network/call.ts';
import type { EntriesReport, ListedEntry } from '../report/report.ts';
import { labelOf, parseLocation } from '../stores/location.ts';
import { fallbackPrefix, foldKey, formatName, keyOf, newestFirst, stemOf, timeOf } from '../stores/names.ts';
import { openStore } from '../stores/open.ts';
import { describeScope, sameScope } from '../stores/scope.ts';
import type { Store, Stored } from '../stores/store.ts';
import type { Controls } from './controls.ts';
import { refScope } from './scopes.ts';

export interface StoreQuery {
  store?: string | undefined;
  namespace?: string | undefined;
  token?: string | undefined;
}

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

export function listedEntry({ name, scope, size, lastUsed, version }: Stored): ListedEntry {
  const created = timeOf(name.generation);
  return {
    key: keyOf(name),
    scope: describeScope(scope),
    failed: name.failed,
    bytes: size,
    created: new Date(created).toISOString(),
    lastUsed: new Date(Math.max(lastUsed, created)).toISOString(),
    generation: name.generation,
    version,
    ...(name.base && { base: name.base }),
  };
}

/** A store that is open for a task which looks through all of it. */
export interface Browsing {
  store: Store;
  call: Call;
  label: string;
  namespace: string;
  /** Newest first. */
  listing(): Promise<Stored[]>;
}

export async function withStore<T>(
  query: StoreQuery,
  context: Context,
  { signal = new AbortController().signal, onNotice, onSecret }: Controls,
  work: (browsing: Browsing) => Promise<T>,
): Promise<T> {
  const location = parseLocation(query.store, context.directories);
  const patience = { stall: 15_000, deadline: Number.POSITIVE_INFINITY, onNotice };
  const namespace = query.namespace ?? context.namespace;
  const store = await openStore(location, context, { namespace, token: query.token, onSecret, patience });
  const listing = async (): Promise<Stored[]> => (await store.list({ signal })).sort(newestFirst);
  try {
    return await work({ store, call: { signal }, label: labelOf(location), namespace, listing });
  } finally {
    await store.close();
  }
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
