import { type Clock } from '../../base/clock.ts';
import { type Call } from '../../network/call.ts';
import { type Queue } from './document.ts';
import type { QueueStore } from './queue-store.ts';
export interface QueueChange<T> {
    /** The very same object if there is nothing to write. */
    queue: Queue;
    result: T;
}
interface AppliedChange<T> extends QueueChange<T> {
    /** When the write was sent, by `clock.elapsed()`. No run can have seen it sooner. Absent if nothing was written. */
    sent: number | undefined;
}
/** One run's connection to a group's queue. It retries transient errors until its signal aborts. */
export declare class QueueClient {
    readonly group: string;
    readonly store: QueueStore;
    readonly clock: Clock;
    /** While set, nothing is written before the store has passed its probe. */
    needsProbe: boolean;
    private readonly onNotice;
    constructor(group: string, store: QueueStore, clock: Clock, onNotice?: (notice: string) => void);
    /** Reads the queue, lets `decide` say what it becomes, and writes that. If another run was first, it starts again. */
    change<T>(decide: (queue: Queue) => QueueChange<T> | Promise<QueueChange<T>>, signal: AbortSignal, timeLimit?: number): Promise<AppliedChange<T>>;
    probe(signal: AbortSignal): Promise<void>;
    requestWithRetry<T>(send: (call: Call) => Promise<T>, signal: AbortSignal): Promise<T>;
    request<T>(send: (call: Call) => Promise<T>, signal: AbortSignal, timeLimit?: number): Promise<T>;
    private retry;
}
export {};
