import type { GitHubApi } from '../../network/github-api.ts';
import { type Narrowing, type Paging, type Stored } from '../store.ts';
import { type GitHubKeys } from './keys.ts';
interface Row {
    id?: number;
    key?: string;
    version?: string;
    ref?: string;
    size_in_bytes?: number;
    created_at?: string;
    last_accessed_at?: string;
}
export declare function readRows(api: GitHubApi, prefix: string | undefined, page: Paging, only?: Narrowing): Promise<Row[]>;
/** Gives nothing for a row that is no entry of the namespace. */
export declare function entryOf(row: Row, keys: GitHubKeys): Stored | undefined;
export declare function outsiderOf(row: Row, origin: string): Stored;
export {};
