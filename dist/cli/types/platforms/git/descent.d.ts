/** Asks git whether one commit descends from another. It may fetch, but changes no branch or checked-out file. */
import type { Context } from '../../base/context.ts';
import { type Call } from '../../network/call.ts';
/** Whether `commit` descends from the run's commit. Undefined unless a clone has the run's and can fetch the other. */
export declare function descendsInClone(context: Context, commit: string, call: Call): Promise<boolean | undefined>;
