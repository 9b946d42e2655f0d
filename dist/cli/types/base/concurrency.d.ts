/** For work that has to go on even after a cancel. */
export declare const neverAborted: AbortSignal;
/** Admits work in order while its total weight stays within a limit. Work that is heavier than the limit runs alone. */
export declare class Semaphore {
    private readonly limit;
    private used;
    private readonly waiting;
    constructor(limit: number);
    acquire(weight?: number): Promise<void>;
    release(weight?: number): void;
    use<T>(work: () => Promise<T>): Promise<T>;
}
/**
 * Runs tasks concurrently, up to a limit. The first failure aborts `signal`, and `finish` returns only when nothing is
 * running any more, so that the caller can clean up without a task still writing.
 */
export declare class TaskGroup {
    readonly signal: AbortSignal;
    private readonly failed;
    private readonly semaphore;
    private readonly running;
    constructor(limit: number, signal: AbortSignal);
    /** Resolves once the work has started. After a failure, rejects as `finish` does. */
    add(work: () => Promise<unknown>, weight?: number): Promise<void>;
    stop(reason: unknown): void;
    finish(): Promise<void>;
}
/** Maps with at most `limit` calls under way. */
export declare function mapLimited<T, R>(inputs: readonly T[], limit: number, signal: AbortSignal, work: (input: T) => Promise<R>): Promise<R[]>;
/** Lets sockets, threads and signals be served in the middle of a long synchronous loop. */
export declare function yieldToEventLoop(signal: AbortSignal): Promise<void>;
/** Calls `make` on first need, and never again. */
export declare function lazily<T>(make: () => T): () => T;
