/** Compares the commits of runs, to fill in `OrderedRun.behind`. */
import type { Descends } from '../../platforms/ancestry.ts';
import { type OrderedRun } from './order.ts';
/** Gives the same runs, with `behind` filled in between `own` and each of the others. */
export declare function compareCommits<Own extends OrderedRun, Other extends OrderedRun>(own: Own, others: readonly Other[], descends: Descends): Promise<{
    own: Own;
    others: Other[];
}>;
