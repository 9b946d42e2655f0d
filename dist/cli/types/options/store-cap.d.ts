import type { Environment } from '../context/context.ts';
/** What the default directory store may hold. It is a variable, as all of a machine's projects share that store. */
export declare function storeCapOf(env: Environment): number;
