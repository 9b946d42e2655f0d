/** Tells which of two commits is the newer. Neither a run's number nor a date does. */
import type { Controls } from '../cache/controls.ts';
import type { Context } from '../context/context.ts';
export interface Ancestry {
    /** Whether `commit` strictly descends from this run's. Rejects if that could be known but is not. */
    isNewer(commit: string, signal: AbortSignal): Promise<boolean>;
    close(): void;
}
export declare function ancestryFor(context: Context, token: string | undefined, { onNotice }: Controls): Ancestry;
