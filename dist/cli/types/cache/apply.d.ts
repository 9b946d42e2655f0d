/** Puts an entry's files on disk, and says what the report should know about it. */
import type { Cleaning } from '../archive/clean.ts';
import type { RestoreOutcome } from '../report/report.ts';
import { type Chain } from './chain.ts';
import type { Entry } from './entry.ts';
import type { Operation } from './operation.ts';
export interface Applied extends Pick<RestoreOutcome, 'filesWritten' | 'filesRemoved' | 'filesLeftOver' | 'filesSpared'> {
    /** Set if `clean` could not remove all that it should, so that the tree is not exactly the entry's. */
    isUnclean?: boolean;
}
/** For an entry that is only looked up or kept warm. */
export declare function markOnly(operation: Operation, chain: Chain<Entry>): Promise<Applied>;
export declare function apply(operation: Operation, chain: Chain<Entry>, sparesCheckouts: boolean): Promise<Applied>;
export declare function warningsAboutCleaning({ stuck, mounts }: Cleaning): string[];
