/** What a restore would find, and why, without changing a file or marking an entry used. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { errorKindOf } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { Explanation } from '../../report/explanation.ts';
import type { RestoreReport } from '../../report/report.ts';
import { newestFirst } from '../../stores/naming/names.ts';
import type { Address, PrefixSearch } from '../../stores/store.ts';
import { mapCaches, prepareCaches } from '../cache.ts';
import { BaseMissing, isEntryFault } from '../entry/entry.ts';
import { type FoundEntry, matchesSearch, openEntry, tryEntries, wantedByRestore } from '../entry/lookup.ts';
import { createOperation, type Operation } from '../operation/operation.ts';
import { runOperation } from '../operation/run.ts';
import { type RestoreSummary, summarizeMatch, summarizeMiss } from '../restore/result.ts';
import { explainAmong, explainMiss, explainTried } from './gather.ts';
import { seenEntryOf } from './seen-entry.ts';

export async function explainCaches(
  settings: readonly CacheSettings[],
  context: Context,
  controls: Controls = {},
): Promise<RestoreReport> {
  const prepared = await prepareCaches(settings, context, controls);
  const caches = await mapCaches(prepared, controls, async (cache, pool) => {
    const operation = createOperation('restore', cache, pool, controls);
    const { outcome } = await runOperation(operation, () => explain(operation), 'search');
    return { ...outcome, restoreKeys: cache.identity.restoreKeys };
  });
  return { caches };
}

function lacksBase(address: Address, listing: readonly Address[]): boolean {
  const generations = new Map(listing.map(({ name }) => [name.generation, name]));
  // An alias's base may be a delta, which has a base of its own.
  const below = generations.get(address.name.base);
  return address.name.base !== '' && (!below || (below.base !== '' && !generations.has(below.base)));
}

function findIn(listing: readonly Address[]) {
  return async (version: string, searches: readonly PrefixSearch[]): Promise<Address[]> =>
    searches.flatMap((search) => listing.filter((one) => one.version === version && matchesSearch(one, search)));
}

async function explain(operation: Operation): Promise<RestoreSummary> {
  const { cache, call, warnings } = operation;
  const store = await operation.session.store();
  const { maxKeyLength } = store;
  // Only actions may ask GitHub's cache service, and asking would mark entries used, so there a listing has to do.
  const listing = cache.location.kind === 'github' ? (await store.list(call)).sort(newestFirst) : undefined;
  const { result, passedOver } = await tryEntries(operation, wantedByRestore(cache), {
    find: listing && findIn(listing),
    triesAgain: true,
    async open(address): Promise<Pick<FoundEntry, 'key' | 'label'>> {
      if (!listing) return openEntry(operation, address);
      if (lacksBase(address, listing)) throw new BaseMissing();
      return { key: seenEntryOf(cache, address, maxKeyLength).key };
    },
    async use(found, [firstPassedOver]) {
      const summary = summarizeMatch(cache, found, 'A restore would take');
      if (summary.status === 'hit') return summary;
      return { ...summary, explanation: explainTried(cache, firstPassedOver ?? found, maxKeyLength) };
    },
    onError(error) {
      if (!isEntryFault(error)) throw error;
      if (!listing) warnings.push(`An entry cannot be used: ${messageOf(error)}.`);
    },
  });
  if (result) return result;
  const [first] = passedOver;
  if (first) return { ...summarizeMiss(cache, true), explanation: explainTried(cache, first, maxKeyLength) };
  const explanation = listing ? await explainAmong(cache, store, listing, {}) : await explainFromAll(operation);
  return { ...summarizeMiss(cache, false), explanation };
}

/** Falls back on a narrower search, because a bucket's policy may let a run list only its own scopes. */
async function explainFromAll(operation: Operation): Promise<Explanation> {
  const { cache, call } = operation;
  const store = await operation.session.store();
  try {
    return await explainAmong(cache, store, await store.list(call), { call });
  } catch (error) {
    if (errorKindOf(error) !== 'denied') throw error;
    return explainMiss(operation, call);
  }
}
