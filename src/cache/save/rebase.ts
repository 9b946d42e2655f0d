import { ServiceError } from '../../network/call.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import { type Chain, type Layer, topOf } from '../entry/chain.ts';
import { isKnownDamaged } from '../entry/damage.ts';
import { isEntryFault } from '../entry/entry.ts';
import { candidates, wantedKeys } from '../entry/lookup.ts';
import type { Operation } from '../operation.ts';

/**
 * A branch restores its own entry, and so stays on the base that it began with, while the default branch's changes
 * reach its files and swell its deltas. Gives the base that a new branch would start from, if that is a newer one.
 */
export async function newerBase(start: Chain, operation: Operation): Promise<Layer | undefined> {
  const { cache } = operation;
  const { own, readable } = cache.scopes;
  if (!sameScope(topOf(start).address.scope, own)) return undefined;
  const scopes = readable.filter((scope) => !sameScope(scope, own));
  const wants = wantedKeys(cache.identity.key, cache.identity.restoreKeys);
  // Of two generations the newer sorts first.
  const isNewer = (generation: string): boolean =>
    generation < start[0].address.name.generation && !isKnownDamaged(cache, generation);
  try {
    for await (const { address } of candidates(operation, wants, { scopes, withFailed: false })) {
      if (!isNewer(address.name.base || address.name.generation)) break;
      const [base] = await operation.open(address);
      return isNewer(base.address.name.generation) ? base : undefined;
    }
  } catch (error) {
    // The old base still serves.
    if (!isEntryFault(error) && !(error instanceof ServiceError)) throw error;
  }
  return undefined;
}
