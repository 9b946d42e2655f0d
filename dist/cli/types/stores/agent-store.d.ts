import type { Context } from '../base/context.ts';
/** A folder in the bucket of the agent's own cache. The URL's tuning options are dropped, as we allow other ranges. */
export declare function agentStoreOf(context: Context): string | undefined;
export declare function warningsAboutLostStore(store: string | undefined, context: Context): string[];
