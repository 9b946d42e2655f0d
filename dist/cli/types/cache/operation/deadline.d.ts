import type { Cache } from '../cache.ts';
/** Enforces the option `timeout` on one operation. */
export interface Deadline {
    /** On the clock of `performance.now()`. */
    at: number;
    /** Aborts on a cancel, at the deadline, and once the work has ended, which stops whatever was started in advance. */
    signal: AbortSignal;
    /** Runs the operation's work. If that fails after the deadline, the error names the timeout. */
    enforce<T>(work: () => Promise<T>): Promise<T>;
}
export declare function deadlineOf({ began, settings }: Cache, cancel: AbortSignal | undefined): Deadline;
