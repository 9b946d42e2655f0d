import type { Errand, Leftover, Store, Stored } from '../stores/store.ts';
import type { Plan } from './plan.ts';
export interface Pace {
    /** The clock that the store's limits count by. */
    now(): number;
    /** On the clock of `performance.now()`. */
    deadline: number;
    onNotice?: ((notice: string) => void) | undefined;
}
/** Never rejects: what could not be done shows in the results, and why in `trouble`. */
export declare class Deleter {
    /** The failure that ended the work, else the first. */
    trouble: unknown;
    private readonly store;
    private readonly call;
    private readonly pace;
    private readonly times;
    private failures;
    private stopped;
    constructor(store: Store, call: Errand, pace: Pace);
    /** Gives the entries that are gone. One stays for as long as anything that rests on it does. */
    delete(doomed: Plan['doomed']): Promise<Set<Stored>>;
    /** Gives those that are gone. */
    clear(leftovers: readonly Leftover[]): Promise<Leftover[]>;
    private each;
    private attempt;
    private takeTurn;
}
