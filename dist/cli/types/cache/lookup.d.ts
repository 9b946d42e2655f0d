import { type Scope } from '../stores/scope.ts';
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
export declare function wantsOf(key: string, restoreKeys: readonly string[]): Want[];
/** Checks an entry's whole key, which its name may hold only the start of. */
export declare function satisfies(key: string, { text, exact }: Want): boolean;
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
export declare function candidates(operation: Operation, wants: readonly Want[], { scopes, withFailed, find }?: Reach): AsyncGenerator<Candidate>;
