import type { Context } from '../context/context.ts';
/** Asks the platform to cancel this run or build. Resolves to a warning if it would not. */
export declare function cancelOwnRun(context: Context, token: string | undefined): Promise<string | undefined>;
