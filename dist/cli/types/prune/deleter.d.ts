import type { Removal } from '../report/prune.ts';
import type { Leftover, OptionalCall, Store, StoredEntry } from '../stores/store.ts';
import type { PlannedDelete } from './plan.ts';
interface DeleterOptions {
    /** The clock for the store's rate limit. */
    now(): number;
    /** On the clock of `performance.now()`. */
    deadline: number;
    onNotice?: ((notice: string) => void) | undefined;
}
export declare function removalsOf(toDelete: readonly PlannedDelete[], gone: ReadonlySet<StoredEntry>): Removal[];
/** Its methods never reject. Their results show what was done, and `error` says why the rest was not. */
export declare class Deleter {
    /** The failure that ended the work, else the first failure. */
    error: unknown;
    private readonly store;
    private readonly call;
    private readonly options;
    private readonly requestTimes;
    private failuresInARow;
    private stopped;
    constructor(store: Store, call: OptionalCall, options: DeleterOptions);
    /** Gives the entries that are gone. A base is deleted only after all its dependents have been. */
    delete(toDelete: readonly PlannedDelete[]): Promise<Set<StoredEntry>>;
    /** Gives the leftovers that are gone. */
    clear(leftovers: readonly Leftover[]): Promise<Leftover[]>;
    private each;
    private attempt;
    private waitForRateLimit;
}
export {};
