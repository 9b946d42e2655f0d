/** Finds a cache's entries in the store, best first, and tries them until one is usable. */
import type { Footer } from '../../archive/format/trailer.ts';
import { errorKindOf } from '../../network/call.ts';
import { exactPrefix, fallbackPrefix, foldKey, formatName } from '../../stores/naming/names.ts';
import { type Scope, sameScope } from '../../stores/naming/scope.ts';
import type { Address, PrefixSearch } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Operation } from '../operation/operation.ts';
import { openChain, topOf } from './chain.ts';
import type { Entry, Label } from './entry.ts';

export interface WantedKey {
  text: string;
  /** If false, `text` is a prefix. */
  exact: boolean;
  /** Set to look where release 1.0.0 stored this cache's entries, together with those of other caches. */
  formerVersion?: string;
}

/** An entry that a lookup found. It has no label if it is known only from a listing. */
export interface FoundEntry {
  address: Address;
  want: WantedKey;
  key: string;
  label?: Label;
  /** Whether a newer entry under the same key, in the same scope, was passed over. */
  isOutdated: boolean;
}

/** An entry that a lookup used, or passed over because of `error`. */
export interface TriedEntry {
  address: Address;
  label?: Label;
  error?: unknown;
}

/** Best first. The key is a prefix only if it ends in a separator: `k-1` must not find `k-1-2`. */
export function wantedKeys(key: string, restoreKeys: readonly string[]): WantedKey[] {
  const prefixes = [...(/[-_./:|]$/.test(key) ? [key] : []), ...restoreKeys].map(foldKey);
  // A prefix that an earlier one covers can find nothing new.
  const useful = prefixes.filter((prefix, at) => !prefixes.slice(0, at).some((earlier) => prefix.startsWith(earlier)));
  return [{ text: foldKey(key), exact: true }, ...useful.map((text) => ({ text, exact: false }))];
}

/** All that a restore looks for, in order. */
export function wantedByRestore({ identity, version, formerVersion }: Cache): WantedKey[] {
  const { key, formerKey, restoreKeys } = identity;
  const wants = wantedKeys(key, restoreKeys);
  if (formerVersion !== undefined) {
    return [...wants, ...wantedKeys(formerKey ?? key, restoreKeys).map((want) => ({ ...want, formerVersion }))];
  }
  if (formerKey !== undefined) wants.splice(1, 0, { text: foldKey(formerKey), exact: true, formerVersion: version });
  return wants;
}

/** Release 1.0.0 stored all folders of a clone under one version. An entry there with a `folder` is another cache's. */
function isWanted(label: Label, want: WantedKey): boolean {
  return matchesKey(label.key, want) && (want.formerVersion === undefined || label.folder === undefined);
}

/** Checks an entry's whole key, which its name may hold only the start of. */
export function matchesKey(key: string, { text, exact }: WantedKey): boolean {
  return exact ? isSameKey(key, text) : foldKey(key).startsWith(foldKey(text));
}

export const isSameKey = (key: string, other: string): boolean => foldKey(key) === foldKey(other);

/** Whether a lookup prefers `newer` to `older`, which has the same scope and key. */
function replaces(newer: Address, older: Address): boolean {
  const isSamePlace = sameScope(newer.scope, older.scope) && newer.version === older.version;
  return isSamePlace && newer.name.stem === older.name.stem && !newer.name.failed;
}

export const matchesSearch = ({ scope, name }: Address, search: PrefixSearch): boolean =>
  sameScope(scope, search.scope) && formatName(name).startsWith(search.prefix);

interface LookupOptions {
  /** By default, all the scopes that the run reads. */
  scopes?: readonly Scope[];
  withFailed?: boolean;
  /** Replaces `Store.find`. */
  find?: ((version: string, searches: readonly PrefixSearch[]) => Promise<Address[]>) | undefined;
}

/**
 * Yields entries, best first, and asks the store no sooner than it has to. It goes key by key, and for each key scope
 * by scope. A failed job's entry comes only after all others for that key.
 */
async function* candidates(
  operation: Operation,
  wants: readonly WantedKey[],
  { scopes = operation.cache.scopes.readable, withFailed = true, find }: LookupOptions = {},
): AsyncGenerator<Pick<FoundEntry, 'address' | 'want'>, undefined> {
  const store = await operation.session.store();
  for (const want of wants) {
    const version = want.formerVersion ?? operation.cache.version;
    const prefixFor = want.exact ? exactPrefix : fallbackPrefix;
    let searches = (withFailed ? [false, true] : [false]).flatMap((failed) =>
      scopes.map((scope) => ({ scope, prefix: prefixFor(want.text, failed, store.maxKeyLength) })),
    );
    const failed: Address[] = [];
    while (searches.length > 0) {
      const found = await operation.meter.timed(
        'lookup',
        () => find?.(version, searches) ?? store.find(version, searches, operation.call),
      );
      for (const address of found) {
        // Another cache may use a former version now. Trying only each scope's newest avoids opening all its entries.
        const isFormer = want.formerVersion !== undefined;
        if (isFormer && found.find(({ scope }) => sameScope(scope, address.scope)) !== address) continue;
        if (address.name.failed) failed.push(address);
        else yield { address, want };
      }
      if (found.length === 0) break;
      searches = searches.filter((search) => !found.some((address) => matchesSearch(address, search)));
    }
    for (const address of failed) yield { address, want };
  }
}

/** The entry that a lookup would try first. It is not opened. */
export async function firstCandidate(operation: Operation, wants: readonly WantedKey[], options?: LookupOptions) {
  const { value } = await candidates(operation, wants, options).next();
  return value?.address;
}

/** Reads the indexes of an entry and its bases. */
export async function openEntry(operation: Operation, address: Address) {
  const { phase, cache, pool, session, meter, lastEntry } = operation;
  const reader = await session.reader();
  const unpacks = phase === 'restore' && !cache.settings.lookupOnly && !cache.settings.warm;
  const localIndex = (footer: Footer) => {
    // An index this long lists thousands of files, so the threads start up while it is fetched and decoded.
    if (unpacks && footer.rawLength > 250_000) pool.start();
    return lastEntry.trailerFor(footer);
  };
  const open = (next: Address): Promise<Entry> => reader.open(next, localIndex);
  const chain = await meter.timed('lookup', () => openChain(open, address, cache.scopes.readable));
  const { label } = topOf(chain);
  return { chain, label, key: label.key };
}

interface LookupSteps<Opened, Result> extends LookupOptions {
  open(address: Address): Promise<Opened>;
  use(found: FoundEntry & Opened, passedOver: readonly TriedEntry[]): Promise<Result>;
  /** Given an error of `open` or `use`. It returns to pass over that entry, and throws to end the lookup. */
  onError(error: unknown, address: Address): void;
  maxPassedOver?: number;
  /** Whether an entry that was passed over is tried again when a later key matches it too. */
  triesAgain?: boolean;
}

/** Tries the entries for `wants` until `use` succeeds with one. Without a `result`, none was usable. */
export async function tryEntries<Opened extends Pick<FoundEntry, 'key' | 'label'>, Result>(
  operation: Operation,
  wants: readonly WantedKey[],
  steps: LookupSteps<Opened, Result>,
): Promise<{ result?: Result; passedOver: TriedEntry[] }> {
  const passedOver: TriedEntry[] = [];
  for await (const { address, want } of candidates(operation, wants, steps)) {
    const wasTried = passedOver.some((other) => other.address.name.generation === address.name.generation);
    if (wasTried && !steps.triesAgain) continue;
    try {
      const opened = await steps.open(address);
      if (opened.label && !isWanted(opened.label, want)) continue;
      const isOutdated = passedOver.some((newer) => replaces(newer.address, address));
      return { result: await steps.use({ ...opened, address, want, isOutdated }, passedOver), passedOver };
    } catch (error) {
      steps.onError(error, address);
      passedOver.push({ address, error });
      if (passedOver.length === steps.maxPassedOver) break;
    }
  }
  return { passedOver };
}

/** Whether the store has exactly this entry, in a scope that the run reads. Nothing is downloaded. */
export async function isStored(operation: Operation, { scope, version, name }: Address): Promise<boolean> {
  const { cache, call } = operation;
  if (!cache.scopes.readable.some((readable) => sameScope(readable, scope))) return false;
  const store = await operation.session.store();
  try {
    return (await store.find(version, [{ scope, prefix: formatName(name) }], call)).length > 0;
  } catch (error) {
    if (errorKindOf(error) !== 'denied') throw error;
    return false;
  }
}
