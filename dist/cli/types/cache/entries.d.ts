import type { Context } from '../context/context.ts';
import type { EntriesReport } from '../report/report.ts';
import { type StoreQuery } from '../stores/browsing.ts';
import type { Store, Stored } from '../stores/store.ts';
import type { Controls } from './controls.ts';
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
export declare function startsWith({ name }: Stored, prefix: string, store: Store): boolean;
export declare function listEntries(query: ListQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
export declare function deleteEntries(query: DeleteQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
