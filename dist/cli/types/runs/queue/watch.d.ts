import type { Queue } from './document.ts';
import type { Line } from './line.ts';
/**
 * Finds out whose owners are gone. A heartbeat is judged on the watcher's own clock, from when it first saw that beat, so
 * clocks need not agree. A stale read can mislead it, but a write on top of one fails.
 */
export declare class Watch {
    private readonly line;
    private readonly own;
    private sightings;
    constructor(line: Line, own: string);
    /** The dead tickets, with the beat at which each stopped. */
    dead({ tickets }: Queue, signal: AbortSignal): Promise<Map<string, number>>;
    /** Each waiter asks only about the one ahead, and the first about the holders, so each job has one watcher. */
    private blockers;
    private askAbout;
}
