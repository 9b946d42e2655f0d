import type { QueueChange } from './client.ts';
import type { GitHubJobId, Queue, RunInfo, Ticket } from './document.ts';
/** A run that wants a slot. */
export interface Applicant {
    id: string;
    runner: RunInfo;
    slots: number;
    /** Whose waiters it replaces. */
    supersedes: 'nobody' | 'group' | 'branch';
    /** Whether it steps aside for a newer commit of its lane. */
    skipsStale: boolean;
    maxQueue: number;
    lease: number;
    job?: GitHubJobId | undefined;
}
/** What the applicant has found out. */
interface Observations {
    /** By its own clock. */
    now: number;
    /** When its ticket may be dropped if it is not heard from again. */
    expires: number;
    /** Tickets whose owners are gone, with the beat at which they stopped. */
    dead: ReadonlyMap<string, number>;
    /** Those of `commitsToCompare` that descend from the applicant's commit. */
    descendants: ReadonlySet<string>;
    /** Whether a heartbeat is due. */
    beat: boolean;
}
export type TicketStatus = {
    status: 'granted';
    fence: number;
}
/** `position` is 1 for the next in line. */
 | {
    status: 'waiting';
    position: number;
    ahead: Ticket;
} | {
    status: 'superseded';
    by: RunInfo | undefined;
} | {
    status: 'full';
    waiting: number;
};
export declare const holdersOf: (tickets: readonly Ticket[]) => Ticket[];
export declare const waitersOf: (tickets: readonly Ticket[]) => Ticket[];
/** `advance` has to be told which of these commits descend from the applicant's. */
export declare function commitsToCompare(queue: Queue, me: Applicant): string[];
/** Joins the queue, keeps waiting, or takes the slot. The result is true only once the new queue has been written. */
export declare function advance(queue: Queue, me: Applicant, observed: Observations): QueueChange<TicketStatus>;
/** Gives undefined if the ticket no longer holds a slot. */
export declare function renew(queue: Queue, id: string): Queue | undefined;
/** Takes a ticket away, whatever its state. */
export declare function release(queue: Queue, id: string): Queue;
export {};
