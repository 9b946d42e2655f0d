import { type Scope } from '../../stores/naming/scope.ts';
import type { Address, PrefixSearch } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Operation } from '../operation/operation.ts';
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
export declare function wantedKeys(key: string, restoreKeys: readonly string[]): WantedKey[];
/** All that a restore looks for, in order. */
export declare function wantedByRestore({ identity, version, formerVersion }: Cache): WantedKey[];
/** Checks an entry's whole key, which its name may hold only the start of. */
export declare function matchesKey(key: string, { text, exact }: WantedKey): boolean;
export declare const isSameKey: (key: string, other: string) => boolean;
export declare const matchesSearch: ({ scope, name }: Address, search: PrefixSearch) => boolean;
interface LookupOptions {
    /** By default, all the scopes that the run reads. */
    scopes?: readonly Scope[];
    withFailed?: boolean;
    /** Replaces `Store.find`. */
    find?: ((version: string, searches: readonly PrefixSearch[]) => Promise<Address[]>) | undefined;
}
/** The entry that a lookup would try first. It is not opened. */
export declare function firstCandidate(operation: Operation, wants: readonly WantedKey[], options?: LookupOptions): Promise<Address | undefined>;
/** Reads the indexes of an entry and its bases. */
export declare function openEntry(operation: Operation, address: Address): Promise<{
    chain: import("./chain.ts").Chain<Entry>;
    label: Label;
    key: string;
}>;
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
export declare function tryEntries<Opened extends Pick<FoundEntry, 'key' | 'label'>, Result>(operation: Operation, wants: readonly WantedKey[], steps: LookupSteps<Opened, Result>): Promise<{
    result?: Result;
    passedOver: TriedEntry[];
}>;
/** Whether the store has exactly this entry, in a scope that the run reads. Nothing is downloaded. */
export declare function isStored(operation: Operation, { scope, version, name }: Address): Promise<boolean>;
export {};
