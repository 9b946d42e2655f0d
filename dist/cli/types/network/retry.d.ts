/** The one retry loop, for failures that may go away. */
import { type Clock } from '../base/clock.ts';
import { type Controls } from '../base/controls.ts';
import { type Call, ServiceError } from './call.ts';
export interface RetryPolicy {
    /** A request that transfers nothing for this many milliseconds is dropped and tried again. */
    stall: number;
    /** On the clock of `performance.now()`. A wait that would end after it is not begun. */
    deadline: number;
    onNotice?: ((notice: string) => void) | undefined;
}
export declare const defaultStallTimeout = 15000;
interface BackoffOptions extends Partial<Omit<RetryPolicy, 'stall'>> {
    signal: AbortSignal;
    clock?: Clock;
    /** How a notice of a long wait starts. */
    announcement?: string;
    /** In milliseconds. Each wait is twice as long as the last, unless the service names one. */
    firstWait: number;
    longestWait: number;
    /** Without it, there is no limit but the deadline and the signal. */
    mostTries?: {
        transient: number;
        throttled: number;
    };
    /** Other errors that are worth another try. */
    alsoRetries?(error: ServiceError): boolean;
    /** For work that resumes where the last try ended. A try that raises this number resets the count of failures. */
    progress?: (() => number) | undefined;
}
/** `work` is told whether an earlier try may have taken effect without saying so. */
export declare function withBackoff<T>(work: (isRetry: boolean) => Promise<T>, backoff: BackoffOptions): Promise<T>;
/** Sends one request, with a stall timer and a few tries. */
export declare function retrying<T>(request: (call: Call) => Promise<T>, call: Call, policy: RetryPolicy, progress?: () => number): Promise<T>;
/** Sends a request, with retries. It carries the signal and the time limits, so that its user needs neither. */
export type Sender = <T>(request: (call: Call) => Promise<T>) => Promise<T>;
/** No wait is begun that would end more than `timeLimit` milliseconds from now. */
export declare function senderFor(controls: Controls, timeLimit: number, stallAfter?: number): Sender;
export {};
