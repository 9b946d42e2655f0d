import type { Context } from '../context/context.ts';
import type { Tidying } from '../report/prune.ts';
export interface Capping {
    path: string;
    maxSize: number;
    /** What this step has stored, and the generations of the entries that hold it. */
    added: number;
    generations: readonly string[];
    context: Context;
    signal: AbortSignal;
}
/** Never rejects. */
export declare function capStore(capping: Capping): Promise<Tidying>;
