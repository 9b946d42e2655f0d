/** Opens a store for the commands that work on all of it, such as list, verify, delete and prune. */
import type { Context } from '../base/context.ts';
import { type Controls, signalOf } from '../base/controls.ts';
import { ConfigurationError } from '../base/errors.ts';
import type { Call } from '../network/call.ts';
import { defaultStallTimeout } from '../network/retry.ts';
import type { ListedEntry } from '../report/report.ts';
import { agentStoreOf } from './agent-store.ts';
import { describeLocation, parseLocation, type StoreLocation, whyHomeIsNeeded } from './location.ts';
import { keyOf, newestFirst, timeOfGeneration } from './naming/names.ts';
import { describeScope } from './naming/scope.ts';
import { openStore } from './open.ts';
import type { Store, StoredEntry } from './store.ts';

export interface StoreQuery {
  store?: string | undefined;
  namespace?: string | undefined;
  token?: string | undefined;
}

export function toListedEntry({ name, scope, size, lastUsed, version }: StoredEntry): ListedEntry {
  const created = timeOfGeneration(name.generation);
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

export interface BrowsedStore {
  store: Store;
  call: Call;
  location: StoreLocation;
  /** The location as reports show it. */
  label: string;
  namespace: string;
  listNewestFirst(): Promise<StoredEntry[]>;
}

/** Closes the store when `work` ends. `deadline` is as in `RetryPolicy`, and `sparing` as in `StoreOptions`. */
export async function withStore<T>(
  query: StoreQuery,
  context: Context,
  controls: Controls,
  work: (session: BrowsedStore) => Promise<T>,
  { deadline = Number.POSITIVE_INFINITY, sparing }: { deadline?: number; sparing?: boolean } = {},
): Promise<T> {
  const location = parseLocation(query.store ?? agentStoreOf(context), context.directories);
  const whyUnusable = whyHomeIsNeeded(location);
  if (whyUnusable) throw new ConfigurationError(whyUnusable);
  const { onNotice, onSecret } = controls;
  const retryPolicy = { stall: defaultStallTimeout, deadline, onNotice };
  const namespace = query.namespace ?? context.namespace;
  const store = await openStore(location, context, { namespace, token: query.token, sparing, onSecret, retryPolicy });
  const call = { signal: signalOf(controls) };
  const listNewestFirst = async (): Promise<StoredEntry[]> => (await store.list(call)).sort(newestFirst);
  try {
    return await work({ store, call, location, label: describeLocation(location), namespace, listNewestFirst });
  } finally {
    await store.close();
  }
}
