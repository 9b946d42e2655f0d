/** Opens a store for the commands that work on all of it, such as list, verify, delete and prune. */
import type { Context } from '../base/context.ts';
import { type Controls } from '../base/controls.ts';
import type { Call } from '../network/call.ts';
import type { ListedEntry } from '../report/report.ts';
import { type StoreLocation } from './location.ts';
import type { Store, StoredEntry } from './store.ts';
export interface StoreQuery {
    store?: string | undefined;
    namespace?: string | undefined;
    token?: string | undefined;
}
export declare function toListedEntry({ name, scope, size, lastUsed, version }: StoredEntry): ListedEntry;
export interface BrowsedStore {
    store: Store;
    call: Call;
    location: StoreLocation;
    /** The location as reports show it. */
    label: string;
    namespace: string;
    listNewestFirst(): Promise<StoredEntry[]>;
}
/** Closes the store when `work` ends. `deadline` is as in `RetryPolicy`, and `sparing` as in `StoreOptions`. */
export declare function withStore<T>(query: StoreQuery, context: Context, controls: Controls, work: (session: BrowsedStore) => Promise<T>, { deadline, sparing }?: {
    deadline?: number;
    sparing?: boolean;
}): Promise<T>;
