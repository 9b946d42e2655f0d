import { exactPrefix, fallbackPrefix, foldKey, formatName } from '../stores/names.ts';
import { type Scope, sameScope } from '../stores/scope.ts';
import type { Address, Search } from '../stores/store.ts';
import type { Operation } from './operation.ts';

/** A key to look for. */
export interface Want {
  text: string;
  exact: boolean;
}

export interface Candidate {
  address: Address;
  want: Want;
}

/** In the order of trying. A key is no prefix unless it ends in a separator: `k-1` must not find `k-1-2`. */
export function wantsOf(key: string, restoreKeys: readonly string[]): Want[] {
  const prefixes = [...(/[-_./:|]$/.test(key) ? [key] : []), ...restoreKeys].map(foldKey);
  // A prefix that an earlier one covers can find nothing new.
  const useful = prefixes.filter((prefix, at) => !prefixes.slice(0, at).some((earlier) => prefix.startsWith(earlier)));
  return [{ text: foldKey(key), exact: true }, ...useful.map((text) => ({ text, exact: false }))];
}

/** Checks an entry's whole key, which its name may hold only the start of. */
export function satisfies(key: string, { text, exact }: Want): boolean {
  return exact ? foldKey(key) === foldKey(text) : foldKey(key).startsWith(foldKey(text));
}

const answers = ({ scope, name }: Address, search: Search): boolean =>
  sameScope(scope, search.scope) && formatName(name).startsWith(search.prefix);

export interface Reach {
  /** All that the run reads, unless given. */
  scopes?: readonly Scope[];
  withFailed?: boolean;
  /** Answers in the store's place. */
  find?: ((searches: readonly Search[]) => Promise<Address[]>) | undefined;
}

/**
 * Yields entries, best first, asking the store no sooner than it has to: key by key, within each scope by scope, and a
 * failed job's entry only after all others for that key.
 */
export async function* candidates(
  operation: Operation,
  wants: readonly Want[],
  { scopes = operation.cache.scopes.readable, withFailed = true, find }: Reach = {},
): AsyncGenerator<Candidate> {
  const { version } = operation.cache;
  const store = await operation.store();
  for (const want of wants) {
    const prefixFor = want.exact ? exactPrefix : fallbackPrefix;
    let searches = (withFailed ? [false, true] : [false]).flatMap((failed) =>
      scopes.map((scope) => ({ scope, prefix: prefixFor(want.text, failed, store.keyRoom) })),
    );
    const failed: Address[] = [];
    while (searches.length > 0) {
      const found = await operation.timed(
        'lookup',
        () => find?.(searches) ?? store.find(version, searches, operation.call),
      );
      for (const address of found) {
        if (address.name.failed) failed.push(address);
        else yield { address, want };
      }
      searches =
        found.length === 0 ? [] : searches.filter((search) => !found.some((address) => answers(address, search)));
    }
    for (const address of failed) yield { address, want };
  }
}
