import type { Context } from '../context/context.ts';
/** A folder in the bucket of the agent's own cache. Its options for tuning are left out, as their ranges differ. */
export declare function agentStoreOf(context: Context): string | undefined;
export declare function warningsAboutLostStore(store: string | undefined, context: Context): string[];
