/** Lists and deletes a store's entries. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { EntriesReport } from '../../report/report.ts';
import { type StoreQuery } from '../../stores/browsing.ts';
import type { Store, StoredEntry } from '../../stores/store.ts';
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
export declare function hasKeyPrefix({ name }: StoredEntry, prefix: string, store: Store): boolean;
export declare function listEntries(query: ListQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
export declare function deleteEntries(query: DeleteQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
/** These entries, and every one in `listing` that has one of them as a base, directly or not. */
export declare function withDependents(entries: readonly StoredEntry[], listing: readonly StoredEntry[]): Set<StoredEntry>;
/** Dependents before their bases, and otherwise oldest first, so that stopping halfway breaks and outdates nothing. */
export declare function inOrderOfDeleting(entries: ReadonlySet<StoredEntry>): StoredEntry[];
