/** What a restore would find, and why, without changing a file or marking an entry used. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { errorKindOf } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { Explanation } from '../../report/explanation.ts';
import type { RestoreReport } from '../../report/report.ts';
import { formatName, newestFirst } from '../../stores/naming/names.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import type { Address, PrefixSearch } from '../../stores/store.ts';
import { mapCaches, prepareCaches } from '../cache.ts';
import { topOf } from '../entry/chain.ts';
import { isEntryFault } from '../entry/entry.ts';
import { candidates, isWanted, replaces, wantedByRestore } from '../entry/lookup.ts';
import { Operation } from '../operation.ts';
import { type RestoreSummary, summarizeMatch, summarizeMiss } from '../restore/result.ts';
import { type Encounter, explainAmong, explainEncounter, explainMiss } from './gather.ts';
import { seenEntryOf } from './sighting.ts';

export async function explainCaches(
  settings: readonly CacheSettings[],
  context: Context,
  controls: Controls = {},
): Promise<RestoreReport> {
  const prepared = await prepareCaches(settings, context, controls);
  const caches = await mapCaches(prepared, controls, async (cache, pool) => {
    const operation = new Operation('restore', cache, pool, controls);
    return { ...(await operation.run(() => explain(operation), 'search')), restoreKeys: cache.identity.restoreKeys };
  });
  return { caches };
}

function lacksBase(address: Address, listing: readonly Address[]): boolean {
  const generations = new Map(listing.map(({ name }) => [name.generation, name]));
  // An alias rests on a delta, and that on a full entry.
  const below = generations.get(address.name.base);
  return address.name.base !== '' && (!below || (below.base !== '' && !generations.has(below.base)));
}

/** What opening an entry shows, or where there is a `listing`, as much of it as that tells. */
async function examine(operation: Operation, address: Address, listing?: readonly Address[]): Promise<Encounter> {
  if (listing) return lacksBase(address, listing) ? { address, fault: 'its base is gone' } : { address };
  try {
    return { address, label: topOf(await operation.open(address)).label };
  } catch (error) {
    if (!isEntryFault(error)) throw error;
    operation.warnings.push(`An entry cannot be used: ${messageOf(error)}.`);
    return { address, fault: messageOf(error) };
  }
}

async function explain(operation: Operation): Promise<RestoreSummary> {
  const { cache, call } = operation;
  const { location } = cache;
  const store = await operation.store();
  // Only actions may ask GitHub's cache service, and asking would mark entries used.
  const listing = location.kind === 'github' ? (await store.list(call)).sort(newestFirst) : undefined;
  const find =
    listing &&
    (async (version: string, searches: readonly PrefixSearch[]) =>
      searches.flatMap(({ scope, prefix }) =>
        listing.filter(
          (one) => one.version === version && sameScope(one.scope, scope) && formatName(one.name).startsWith(prefix),
        ),
      ));

  let first: Encounter | undefined;
  const passedOver: Address[] = [];
  for await (const candidate of candidates(operation, wantedByRestore(cache), { find })) {
    const met = await examine(operation, candidate.address, listing);
    if (met.label && !isWanted(met.label, candidate.want)) continue;
    first ??= met;
    if (met.fault) {
      passedOver.push(met.address);
      continue;
    }
    const key = met.label?.key ?? seenEntryOf(cache, met.address, store.maxKeyLength).key;
    const isOutdated = passedOver.some((newer) => replaces(newer, met.address));
    const verdict = summarizeMatch(cache, { ...candidate, key, label: met.label, isOutdated }, 'A restore would take');
    return verdict.status === 'hit'
      ? verdict
      : { ...verdict, explanation: explainEncounter(cache, first, store.maxKeyLength) };
  }
  if (first) return { ...summarizeMiss(cache, true), explanation: explainEncounter(cache, first, store.maxKeyLength) };
  const explanation = listing ? await explainAmong(cache, store, listing, {}) : await explainFromAll(operation);
  return { ...summarizeMiss(cache, false), explanation };
}

/** A bucket's policy may let a run list its own scopes and no more. */
async function explainFromAll(operation: Operation): Promise<Explanation> {
  const { cache, call } = operation;
  const store = await operation.store();
  try {
    return await explainAmong(cache, store, await store.list(call), { call });
  } catch (error) {
    if (errorKindOf(error) !== 'denied') throw error;
    return explainMiss(operation, call);
  }
}
