import type { Context } from '../context/context.ts';
import type { VerifyReport } from '../report/report.ts';
import type { Controls } from './controls.ts';
import { type ListQuery } from './entries.ts';
export interface VerifyQuery extends ListQuery {
    /** With these, an entry also has to be signed by one of them, unless it is a pull request's. */
    verifyKey?: string[] | undefined;
    /** Whether the entries that fail are deleted. */
    delete?: boolean | undefined;
}
/**
 * Downloads each entry and checks all of it, and all that it rests on. Trouble with the store is thrown: it says
 * nothing about an entry.
 */
export declare function verifyEntries(query: VerifyQuery, context: Context, controls?: Controls): Promise<VerifyReport>;
