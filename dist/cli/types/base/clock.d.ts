/** Time and chance. Tests pass their own, to control both. */
export interface Clock {
    /** Monotonic milliseconds. Leases are measured on this, and never compared between machines. */
    elapsed(): number;
    /** Milliseconds since the epoch. */
    now(): number;
    /** Rejects with the signal's reason. */
    sleep(milliseconds: number, signal: AbortSignal): Promise<void>;
    random(): number;
}
export declare const systemClock: Clock;
/** Settles as `work` does, unless that takes too long: then its signal aborts, and this rejects without waiting for it. */
export declare function withTimeout<T>(clock: Clock, limit: number, timeoutError: unknown, signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T>;
