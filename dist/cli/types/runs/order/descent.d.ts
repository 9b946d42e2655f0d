import type { Context } from '../../context/context.ts';
import { type Call } from '../../network/call.ts';
export declare const gitTimeout: number;
/** Whether `commit` descends from the run's. Gives nothing without a clone that has the run's commit and can get the other. */
export declare function descendsInClone(context: Context, commit: string, call: Call): Promise<boolean | undefined>;
