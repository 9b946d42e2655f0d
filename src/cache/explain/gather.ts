/** The requests behind an explanation: a glance, a lookup if that was not enough, and one label. */
import { ConfigurationError } from '../../base/errors.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import type { Explanation } from '../../report/explanation.ts';
import { fallbackPrefix, stemOf } from '../../stores/naming/names.ts';
import type { Address, Store } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import { EntryReader, type Label } from '../entry/entry.ts';
import type { Operation } from '../operation.ts';
import { lacksInnerFolder } from '../restore/result.ts';
import { compareKeys } from './keys.ts';
import { type CacheQuery, explanationOf, isReadable, nearestOf } from './nearest.ts';
import { type SeenEntry, seenEntryOf, withLabel } from './sighting.ts';

/** A label is part of the index. This is enough for about 60,000 files. */
const largestIndex = 2 * 1024 * 1024;

/** An entry that a lookup came upon: the one that was restored, or one that was passed over. */
export interface Encounter {
  address: Address;
  label?: Label;
  fault?: string;
}

export const queryOf = ({ identity, scopes }: Cache): CacheQuery => ({ identity, readable: scopes.readable });

/** The lookup goes from the best to the worst, so the first that it met is the nearest. It costs no request. */
export function explainEncounter(cache: Cache, { address, label, fault }: Encounter, keyRoom: number): Explanation {
  const hasFormerKey =
    cache.identity.formerKey !== undefined && address.name.stem === stemOf(cache.identity.formerKey, keyRoom);
  const sighting: SeenEntry = {
    ...seenEntryOf(cache, address, keyRoom),
    samePaths: true,
    found: true,
    fault,
    isFormer: label?.folder === undefined && (hasFormerKey || address.version === cache.formerVersion),
    lacksInnerFolder: label !== undefined && lacksInnerFolder(cache, label),
  };
  return explanationOf(queryOf(cache), label ? withLabel(sighting, label) : sighting);
}

export function whyUnlisted(error: unknown, what = 'Entries of other scopes and paths'): string {
  const unseen = `${what} were not looked at`;
  if (error instanceof ConfigurationError) return `${unseen}: that takes "token".`;
  if (errorKindOf(error) !== 'denied') return `${unseen}: the store gave no listing.`;
  const right = /"actions: read"/.test(String(error))
    ? 'the permission "actions: read"'
    : 'the right to list the store';
  return `${unseen}: that takes ${right}.`;
}

const partOnly = 'The store holds more entries than were looked at. "pitlane explain" looks at all.';

/** The newest entries with these paths in the scopes that the run reads, and first those whose key starts alike. */
function lookAround({ identity, scopes, version, location }: Cache, store: Store, call: Call): Promise<Address[]> {
  // GitHub stops at the first match. Elsewhere the empty prefix brings the other's entries too.
  const prefixes = location.kind === 'github' ? [identity.key.replace(/[\p{L}\p{N}]+$/u, ''), ''] : [''];
  const searches = prefixes.flatMap((prefix) =>
    scopes.readable.map((scope) => ({ scope, prefix: fallbackPrefix(prefix, false, store.maxKeyLength) })),
  );
  return store.find(version, searches, call);
}

async function labelAt(address: Address, { namespace, keyring }: Cache, store: Store, call: Call): Promise<Label> {
  const reader = new EntryReader(store, call, namespace, keyring);
  try {
    const entry = await reader.open(address, async ({ length }) => {
      if (length > largestIndex) throw new RangeError('its index is too large to fetch for a label');
      return undefined;
    });
    return entry.label;
  } finally {
    await reader.close();
  }
}

/** On GitHub, opening an entry marks it used, so that is done only to tell which of several files changed. */
function wantsLabel(cache: Cache, sighting: SeenEntry): boolean {
  if (!isReadable(queryOf(cache), sighting)) return false;
  if (cache.location.kind !== 'github') return true;
  const hasSeveral = cache.identity.keyParts.some(({ fileCount = 0 }) => fileCount > 1);
  return (
    hasSeveral && sighting.samePaths && compareKeys(cache.identity, sighting).causes.some(({ kind }) => kind === 'file')
  );
}

/** With `call`, the nearest entry's label is read if it would add something. */
export async function explainAmong(
  cache: Cache,
  store: Store,
  addresses: readonly Address[],
  { call, limit }: { call?: Call | undefined; limit?: string | undefined },
): Promise<Explanation> {
  const sightings = addresses.map((address) => ({ ...seenEntryOf(cache, address, store.maxKeyLength), address }));
  const nearest = nearestOf(queryOf(cache), sightings);
  if (!nearest || !call || !wantsLabel(cache, nearest)) return explanationOf(queryOf(cache), nearest, limit);
  // The name alone explains nearly as much, so no trouble with the label matters.
  const label = await labelAt(nearest.address, cache, store, call).catch(() => undefined);
  return explanationOf(queryOf(cache), label ? withLabel(nearest, label) : nearest, limit);
}

/** For a miss whose lookup met nothing. */
export async function explainMiss(operation: Operation, call: Call): Promise<Explanation> {
  const { cache } = operation;
  const store = await operation.store();
  const { entries, limit } = await store.listFirstPage(call).then(
    ({ entries, complete }) => ({ entries, limit: complete ? undefined : partOnly }),
    (error: unknown) => ({ entries: [], limit: whyUnlisted(error) }),
  );
  const isOwn = (address: Address): boolean => {
    const sighting = seenEntryOf(cache, address, store.maxKeyLength);
    return sighting.samePaths && sighting.sameFamily && isReadable(queryOf(cache), sighting);
  };
  const more = limit && !entries.some(isOwn) ? await lookAround(cache, store, call) : [];
  return explainAmong(cache, store, [...entries, ...more], { call, limit });
}
