/** Asks GitHub, or else the clone, whether one commit descends from another. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { Descends } from './compare.ts';
export interface Ancestry {
    /** Compares commits until `signal` aborts. A comparison rejects if its answer could be known but is not. */
    until(signal: AbortSignal): Descends;
    close(): void;
}
export declare function ancestryFor(context: Context, token: string | undefined, { onNotice }: Controls): Ancestry;
