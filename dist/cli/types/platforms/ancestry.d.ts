/** Asks GitHub, or else the clone, whether one commit descends from another. */
import type { Context } from '../base/context.ts';
import type { Controls } from '../base/controls.ts';
/** Whether `commit` strictly descends from `ancestor`. */
export type Descends = (commit: string, ancestor: string) => Promise<boolean>;
export interface Ancestry {
    /** Compares commits until `signal` aborts. A comparison rejects if GitHub or git could have answered, but failed. */
    until(signal: AbortSignal): Descends;
    close(): void;
}
export declare function ancestryFor(context: Context, token: string | undefined, controls: Controls): Ancestry;
