import { type Scope } from '../stores/scope.ts';
import type { Address, Search } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import type { Label } from './entry.ts';
import type { Operation } from './operation.ts';
/** A key to look for. */
export interface Want {
    text: string;
    exact: boolean;
    /** Set for a place where release 1.0.0 filed this cache's entries together with those of other caches. */
    formerVersion?: string;
}
export interface Candidate {
    address: Address;
    want: Want;
}
/** In the order of trying. A key is no prefix unless it ends in a separator: `k-1` must not find `k-1-2`. */
export declare function wantsOf(key: string, restoreKeys: readonly string[]): Want[];
/** All that a restore looks for, in order. */
export declare function wantsFor({ identity, version, formerVersion }: Cache): Want[];
/** Whether an entry that was found is one that was wanted. What a later release put in a former place is another cache's. */
export declare function isWanted(label: Label, want: Want): boolean;
/** Checks an entry's whole key, which its name may hold only the start of. */
export declare function satisfies(key: string, { text, exact }: Want): boolean;
/** Whether one entry stands in front of another, in the same scope and under the same key. */
export declare function replaces(newer: Address, older: Address): boolean;
export interface Reach {
    /** All that the run reads, unless given. */
    scopes?: readonly Scope[];
    withFailed?: boolean;
    /** Answers in the store's place. */
    find?: ((version: string, searches: readonly Search[]) => Promise<Address[]>) | undefined;
}
/**
 * Yields entries, best first, asking the store no sooner than it has to: key by key, within each scope by scope, and a
 * failed job's entry only after all others for that key.
 */
export declare function candidates(operation: Operation, wants: readonly Want[], { scopes, withFailed, find }?: Reach): AsyncGenerator<Candidate>;
/** Whether the store has this very entry, where the run may read it. It is a lookup alone, which moves no content. */
export declare function isStored(operation: Operation, { scope, version, name }: Address): Promise<boolean>;
