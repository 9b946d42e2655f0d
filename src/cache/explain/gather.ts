/** The requests behind an explanation: one page of the listing, a lookup if that was not enough, and one label. */
import { ConfigurationError } from '../../base/errors.ts';
import { type Call, errorKindOf, type ServiceError } from '../../network/call.ts';
import type { Explanation } from '../../report/explanation.ts';
import { fallbackPrefix, stemOf } from '../../stores/naming/names.ts';
import type { Address, Store } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import { EntryReader, type Label } from '../entry/entry.ts';
import type { TriedEntry } from '../entry/lookup.ts';
import type { Operation } from '../operation/operation.ts';
import { lacksInnerFolder } from '../restore/result.ts';
import { explanationOf, isReadable, nearestOf } from './nearest.ts';
import { compareWithCache } from './preset-key.ts';
import { type SeenEntry, seenEntryOf, withLabel } from './seen-entry.ts';

/** A label is part of the index. This is enough for about 60,000 files. */
const maxIndexBytes = 2 * 1024 * 1024;

/** Explains the first entry that a lookup tried, which is the nearest as lookups go best first. It makes no request. */
export function explainTried(cache: Cache, { address, label, error }: TriedEntry, maxKeyLength: number): Explanation {
  const hasFormerKey =
    cache.identity.formerKey !== undefined && address.name.stem === stemOf(cache.identity.formerKey, maxKeyLength);
  const seen: SeenEntry = {
    ...seenEntryOf(cache, address, maxKeyLength),
    samePaths: true,
    found: true,
    error,
    isFormer: label?.folder === undefined && (hasFormerKey || address.version === cache.formerVersion),
    lacksInnerFolder: label !== undefined && lacksInnerFolder(cache, label),
  };
  return explanationOf(cache, label ? withLabel(seen, label) : seen);
}

export function whyUnlisted(error: unknown, what = 'Entries of other scopes and paths'): string {
  const unseen = `${what} were not looked at`;
  if (error instanceof ConfigurationError) return `${unseen}: that takes "token".`;
  if (errorKindOf(error) !== 'denied') return `${unseen}: the store gave no listing.`;
  const right =
    (error as ServiceError).permission === 'actions: read'
      ? 'the permission "actions: read"'
      : 'the right to list the store';
  return `${unseen}: that takes ${right}.`;
}

const partialListingNote = 'The store holds more entries than were looked at. "pitlane explain" looks at all.';

/** The newest entries with these paths in the scopes that the run reads, and first those whose key starts alike. */
function findSimilar({ identity, scopes, version, location }: Cache, store: Store, call: Call): Promise<Address[]> {
  // GitHub returns only the first match. In other stores the empty prefix also finds what the longer one would.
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
      if (length > maxIndexBytes) throw new RangeError('its index is too large to fetch for a label');
      return undefined;
    });
    return entry.label;
  } finally {
    await reader.close();
  }
}

/** On GitHub, opening an entry marks it used, so that is done only to tell which of several files changed. */
function wantsLabel(cache: Cache, seen: SeenEntry): boolean {
  if (!isReadable(cache, seen)) return false;
  if (cache.location.kind !== 'github') return true;
  const hasSeveral = cache.identity.keyParts.some(({ fileCount = 0 }) => fileCount > 1);
  return hasSeveral && seen.samePaths && compareWithCache(cache, seen).causes.some(({ kind }) => kind === 'file');
}

/** With `call`, the nearest entry's label is read if it would add something. */
export async function explainAmong(
  cache: Cache,
  store: Store,
  addresses: readonly Address[],
  { call, limit }: { call?: Call | undefined; limit?: string | undefined },
): Promise<Explanation> {
  const seenEntries = addresses.map((address) => ({ ...seenEntryOf(cache, address, store.maxKeyLength), address }));
  const nearest = nearestOf(cache, seenEntries);
  if (!nearest || !call || !wantsLabel(cache, nearest)) return explanationOf(cache, nearest, limit);
  // The entry's name explains nearly as much, so a label that cannot be read is ignored.
  const label = await labelAt(nearest.address, cache, store, call).catch(() => undefined);
  return explanationOf(cache, label ? withLabel(nearest, label) : nearest, limit);
}

/** For a miss whose lookup found no entry at all. */
export async function explainMiss(operation: Operation, call: Call): Promise<Explanation> {
  const { cache } = operation;
  const store = await operation.session.store();
  const { entries, limit } = await store.listFirstPage(call).then(
    ({ entries, complete }) => ({ entries, limit: complete ? undefined : partialListingNote }),
    (error: unknown) => ({ entries: [], limit: whyUnlisted(error) }),
  );
  const isOwn = (address: Address): boolean => {
    const seen = seenEntryOf(cache, address, store.maxKeyLength);
    return seen.samePaths && seen.sameFamily && isReadable(cache, seen);
  };
  const more = limit && !entries.some(isOwn) ? await findSimilar(cache, store, call) : [];
  return explainAmong(cache, store, [...entries, ...more], { call, limit });
}
