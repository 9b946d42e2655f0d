import type { QueueClient } from './client.ts';
import type { Queue } from './document.ts';
/**
 * Finds the tickets whose owners are gone. A heartbeat is timed on this run's clock, from when it first saw that beat,
 * so clocks need not agree. A stale read can make a ticket look dead, but the write that would drop it then fails.
 */
export declare class DeadTicketDetector {
    private readonly client;
    private readonly ownId;
    private lastSeen;
    constructor(client: QueueClient, ownId: string);
    /** The dead tickets, with the beat at which each stopped. */
    findDead({ tickets }: Queue, signal: AbortSignal): Promise<Map<string, number>>;
    /** Each waiter polls only the ticket ahead of it, and the first polls the holders, so no job is polled twice. */
    private blockers;
    private pollJob;
}
