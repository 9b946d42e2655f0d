import { type Call } from './call.ts';
export interface Patience {
    /** A request that moves nothing for this many milliseconds is dropped and tried again. */
    stall: number;
    /** On the clock of `performance.now()`. A wait that would end after it is not begun. */
    deadline: number;
    onNotice?: ((notice: string) => void) | undefined;
}
/**
 * Repeats a request while its trouble is of a kind that passes, backing off or waiting as told. `progress` is for a
 * request that takes up where the last try ended: a try that raises it does not count.
 */
export declare function retrying<T>(request: (call: Call) => Promise<T>, call: Call, patience: Patience, progress?: () => number): Promise<T>;
