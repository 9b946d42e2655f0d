import type { Context } from '../../base/context.ts';
/** The commit that the run's branch is at now. Gives nothing for a tag or a pull request, or without a clone to ask from. */
export declare function branchTip(context: Context, signal: AbortSignal | undefined): Promise<string | undefined>;
