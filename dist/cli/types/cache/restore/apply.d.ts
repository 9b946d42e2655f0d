/** Puts an entry's files on disk, and says what the report should know about it. */
import type { CleanResult } from '../../archive/unpack/clean.ts';
import { type Chain } from '../entry/chain.ts';
import type { Entry } from '../entry/entry.ts';
import type { FoundEntry } from '../entry/lookup.ts';
import type { Operation } from '../operation/operation.ts';
import { type RestoreSummary } from './result.ts';
type OpenedEntry = FoundEntry & {
    chain: Chain<Entry>;
};
/** Restores the entry, or only marks it used if the options say so. `isFirst` means that none was passed over. */
export declare function useEntry(operation: Operation, found: OpenedEntry, isFirst: boolean): Promise<RestoreSummary>;
export declare function warningsAboutCleaning({ notRemoved, mounts }: CleanResult): string[];
export {};
