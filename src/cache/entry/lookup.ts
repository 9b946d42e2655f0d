import { errorKindOf } from '../../network/call.ts';
import { exactPrefix, fallbackPrefix, foldKey, formatName } from '../../stores/naming/names.ts';
import { type Scope, sameScope } from '../../stores/naming/scope.ts';
import type { Address, PrefixSearch } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Operation } from '../operation.ts';
import type { Label } from './entry.ts';

/** A key to look for. */
export interface WantedKey {
  text: string;
  exact: boolean;
  /** Set for a place where release 1.0.0 filed this cache's entries together with those of other caches. */
  formerVersion?: string;
}

export interface Candidate {
  address: Address;
  want: WantedKey;
}

/** In the order of trying. A key is no prefix unless it ends in a separator: `k-1` must not find `k-1-2`. */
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

/** Whether an entry that was found is one that was wanted. What a later release put in a former place is another cache's. */
export function isWanted(label: Label, want: WantedKey): boolean {
  return matchesKey(label.key, want) && (want.formerVersion === undefined || label.folder === undefined);
}

/** Checks an entry's whole key, which its name may hold only the start of. */
export function matchesKey(key: string, { text, exact }: WantedKey): boolean {
  return exact ? foldKey(key) === foldKey(text) : foldKey(key).startsWith(foldKey(text));
}

/** Whether one entry stands in front of another, in the same scope and under the same key. */
export function replaces(newer: Address, older: Address): boolean {
  const isSamePlace = sameScope(newer.scope, older.scope) && newer.version === older.version;
  return isSamePlace && newer.name.stem === older.name.stem && !newer.name.failed;
}

const answers = ({ scope, name }: Address, search: PrefixSearch): boolean =>
  sameScope(scope, search.scope) && formatName(name).startsWith(search.prefix);

export interface Reach {
  /** All that the run reads, unless given. */
  scopes?: readonly Scope[];
  withFailed?: boolean;
  /** Answers in the store's place. */
  find?: ((version: string, searches: readonly PrefixSearch[]) => Promise<Address[]>) | undefined;
}

/**
 * Yields entries, best first, asking the store no sooner than it has to: key by key, within each scope by scope, and a
 * failed job's entry only after all others for that key.
 */
export async function* candidates(
  operation: Operation,
  wants: readonly WantedKey[],
  { scopes = operation.cache.scopes.readable, withFailed = true, find }: Reach = {},
): AsyncGenerator<Candidate> {
  const store = await operation.store();
  for (const want of wants) {
    const version = want.formerVersion ?? operation.cache.version;
    const prefixFor = want.exact ? exactPrefix : fallbackPrefix;
    let searches = (withFailed ? [false, true] : [false]).flatMap((failed) =>
      scopes.map((scope) => ({ scope, prefix: prefixFor(want.text, failed, store.maxKeyLength) })),
    );
    const failed: Address[] = [];
    while (searches.length > 0) {
      const found = await operation.timed(
        'lookup',
        () => find?.(version, searches) ?? store.find(version, searches, operation.call),
      );
      for (const address of found) {
        // A former place may be in use by another cache now, all of whose entries would be opened in vain.
        if (
          want.formerVersion !== undefined &&
          found.find(({ scope }) => sameScope(scope, address.scope)) !== address
        ) {
          continue;
        }
        if (address.name.failed) failed.push(address);
        else yield { address, want };
      }
      searches =
        found.length === 0 ? [] : searches.filter((search) => !found.some((address) => answers(address, search)));
    }
    for (const address of failed) yield { address, want };
  }
}

/** Whether the store has this very entry, where the run may read it. It is a lookup alone, which moves no content. */
export async function isStored(operation: Operation, { scope, version, name }: Address): Promise<boolean> {
  const { cache, call } = operation;
  if (!cache.scopes.readable.some((readable) => sameScope(readable, scope))) return false;
  const store = await operation.store();
  try {
    return (await store.find(version, [{ scope, prefix: formatName(name) }], call)).length > 0;
  } catch (error) {
    if (errorKindOf(error) !== 'denied') throw error;
    return false;
  }
}
