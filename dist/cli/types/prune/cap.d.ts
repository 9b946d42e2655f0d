import type { Context } from '../base/context.ts';
import type { PrunedOnSave } from '../report/prune.ts';
interface CapOptions {
    path: string;
    maxSize: number;
    /** The bytes that this step has stored, and the generations of the entries that hold them. */
    added: number;
    generations: readonly string[];
    context: Context;
    signal: AbortSignal;
}
/** Never rejects: a failure becomes a notice. */
export declare function capStore(options: CapOptions): Promise<PrunedOnSave>;
export {};
