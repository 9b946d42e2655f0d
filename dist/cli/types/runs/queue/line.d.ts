import { type Call } from '../../network/call.ts';
import { type Queue } from './document.ts';
import type { QueueStore } from './queue-store.ts';
export interface Clock {
    /** Milliseconds that only ever rise. Leases are measured on this, and never compared between machines. */
    elapsed(): number;
    /** Milliseconds since the epoch. */
    now(): number;
    /** Rejects with the signal's reason. */
    sleep(milliseconds: number, signal: AbortSignal): Promise<void>;
    random(): number;
}
export declare const systemClock: Clock;
export interface Change<T> {
    /** The very same object if there is nothing to write. */
    queue: Queue;
    result: T;
}
export interface Changed<T> extends Change<T> {
    /** When the write was sent, on the clock of `elapsed`. Nobody can have seen it sooner. Absent if there was none. */
    sent: number | undefined;
}
export declare const stall = 15000;
/** Settles as `work` does, unless that takes too long: then its signal aborts, and this rejects without waiting for it. */
export declare function within<T>(clock: Clock, limit: number, late: unknown, signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T>;
/** One run's connection to a group's queue. It outlasts passing trouble, until its signal aborts. */
export declare class Line {
    readonly group: string;
    readonly store: QueueStore;
    readonly clock: Clock;
    /** While set, nothing is written before the store has passed its probe. */
    needsProof: boolean;
    private readonly onNotice;
    constructor(group: string, store: QueueStore, clock: Clock, onNotice?: (notice: string) => void);
    /** Reads the queue, lets `decide` say what it becomes, and writes that. If another run was first, it starts again. */
    change<T>(decide: (queue: Queue) => Change<T> | Promise<Change<T>>, signal: AbortSignal, patience?: number): Promise<Changed<T>>;
    probe(signal: AbortSignal): Promise<void>;
    /** Repeats a request while its trouble is of a kind that passes. */
    insist<T>(send: (call: Call) => Promise<T>, signal: AbortSignal): Promise<T>;
    request<T>(send: (call: Call) => Promise<T>, signal: AbortSignal, patience?: number): Promise<T>;
    private persist;
}
