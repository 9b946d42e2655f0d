import type { Environment } from '../base/context.ts';
/** How much the default directory store may hold. A variable sets it, because all of a machine's projects share it. */
export declare function defaultStoreMaxSize(env: Environment): number;
