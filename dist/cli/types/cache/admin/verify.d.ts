import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { VerifyReport } from '../../report/report.ts';
import { type ListQuery } from './entries.ts';
export interface VerifyQuery extends ListQuery {
    /** With these, an entry also has to be signed by one of them, unless it is a pull request's. */
    verifyKey?: string[] | undefined;
    /** Whether the entries that fail are deleted. */
    delete?: boolean | undefined;
}
/** Downloads and checks each entry and its bases. A store's error is thrown, as it says nothing about an entry. */
export declare function verifyEntries(query: VerifyQuery, context: Context, controls?: Controls): Promise<VerifyReport>;
