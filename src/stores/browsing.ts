import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import type { Call } from '../network/call.ts';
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

export interface Terms {
  signal?: AbortSignal | undefined;
  /** On the clock of `performance.now()`. No wait is begun that would end after it. */
  deadline?: number;
  /** Whether the last of a token's hourly allowance is left to other jobs. */
  sparing?: boolean;
  onSecret?: ((secret: string) => void) | undefined;
  onNotice?: ((notice: string) => void) | undefined;
}

/** A store that is open for a task which looks through all of it. */
export interface StoreSession {
  store: Store;
  call: Call;
  location: StoreLocation;
  label: string;
  namespace: string;
  /** Newest first. */
  listNewestFirst(): Promise<StoredEntry[]>;
}

export async function withStore<T>(
  query: StoreQuery,
  context: Context,
  { signal = new AbortController().signal, deadline = Number.POSITIVE_INFINITY, sparing, onNotice, onSecret }: Terms,
  work: (browsing: StoreSession) => Promise<T>,
): Promise<T> {
  const location = parseLocation(query.store ?? agentStoreOf(context), context.directories);
  const homeless = whyHomeIsNeeded(location);
  if (homeless) throw new ConfigurationError(homeless);
  const patience = { stall: 15_000, deadline, onNotice };
  const namespace = query.namespace ?? context.namespace;
  const store = await openStore(location, context, {
    namespace,
    token: query.token,
    sparing,
    onSecret,
    retryPolicy: patience,
  });
  const listing = async (): Promise<StoredEntry[]> => (await store.list({ signal })).sort(newestFirst);
  try {
    return await work({
      store,
      call: { signal },
      location,
      label: describeLocation(location),
      namespace,
      listNewestFirst: listing,
    });
  } finally {
    await store.close();
  }
}
