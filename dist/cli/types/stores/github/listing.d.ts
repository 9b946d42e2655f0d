import { type Call } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import { type GitHubClient } from '../../platforms/github/client.ts';
import { type ListFilter, type StoredEntry } from '../store.ts';
import { type GitHubKeys } from './keys.ts';
interface CacheRow {
    id?: number;
    key?: string;
    version?: string;
    ref?: string;
    size_in_bytes?: number;
    created_at?: string;
    last_accessed_at?: string;
}
export declare function readRows(api: GitHubClient, prefix: string | undefined, send: Sender, filter?: ListFilter): Promise<CacheRow[]>;
/** Gives undefined for a row that is not an entry of this namespace. */
export declare function entryOf(row: CacheRow, keys: GitHubKeys): StoredEntry | undefined;
/** Makes up a name for a row of another tool or namespace, so that pruning can count it like an entry. */
export declare function outsiderOf(row: CacheRow, origin: string): StoredEntry;
type RecentRows = {
    rows: {
        key: string;
        version: string;
        ref: string;
    }[];
    complete: boolean;
};
/** One page of the entries whose keys start with `prefix`, whoever wrote them: those that were used last. */
export declare function listRecentlyUsed(api: GitHubClient, prefix: string, call: Call): Promise<RecentRows>;
export {};
