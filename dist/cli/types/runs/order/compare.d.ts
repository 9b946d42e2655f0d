/** Fills in what the order needs to know of the runs' commits. */
import { type Run } from './order.ts';
/** Whether `commit` strictly descends from `ancestor`. */
export type Descends = (commit: string, ancestor: string) => Promise<boolean>;
/** Gives the same runs, with `behind` filled in between `own` and each of the others. */
export declare function compareCommits<Own extends Run, Other extends Run>(own: Own, others: readonly Other[], descends: Descends): Promise<{
    own: Own;
    others: Other[];
}>;
