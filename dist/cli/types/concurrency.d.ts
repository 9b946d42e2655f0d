/** Lets work in, in order, while its total weight stays within a limit. Work heavier than the limit goes in alone. */
export declare class Budget {
    private readonly limit;
    private used;
    private readonly waiting;
    constructor(limit: number);
    take(weight?: number): Promise<void>;
    give(weight?: number): void;
    use<T>(work: () => Promise<T>): Promise<T>;
}
/**
 * Runs work side by side within a budget. The first failure aborts `signal`, and `finish` returns only when nothing is
 * running any more, so that the caller can clean up without a straggler writing behind its back.
 */
export declare class Crew {
    readonly signal: AbortSignal;
    private readonly failed;
    private readonly budget;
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
export declare function breathe(signal: AbortSignal): Promise<void>;
