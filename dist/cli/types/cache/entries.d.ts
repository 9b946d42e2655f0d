import type { Context } from '../context/context.ts';
import type { Call } from '../network/call.ts';
import type { EntriesReport, ListedEntry } from '../report/report.ts';
import type { Store, Stored } from '../stores/store.ts';
import type { Controls } from './controls.ts';
export interface StoreQuery {
    store?: string | undefined;
    namespace?: string | undefined;
    token?: string | undefined;
}
export interface ListQuery extends StoreQuery {
    /** Only keys that start with this. */
    key?: string | undefined;
}
export interface DeleteQuery extends StoreQuery {
    key: string;
    /** Whether every key that starts with `key` is meant. */
    prefix?: boolean | undefined;
    /** Without this, only the entries of this run's own branch, tag or pull request go. */
    allScopes?: boolean | undefined;
    dryRun?: boolean | undefined;
}
export declare function listedEntry({ name, scope, size, lastUsed, version }: Stored): ListedEntry;
/** A store that is open for a task which looks through all of it. */
export interface Browsing {
    store: Store;
    call: Call;
    label: string;
    namespace: string;
    /** Newest first. */
    listing(): Promise<Stored[]>;
}
export declare function withStore<T>(query: StoreQuery, context: Context, { signal, onNotice, onSecret }: Controls, work: (browsing: Browsing) => Promise<T>): Promise<T>;
export declare function startsWith({ name }: Stored, prefix: string, store: Store): boolean;
export declare function listEntries(query: ListQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
export declare function deleteEntries(query: DeleteQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
