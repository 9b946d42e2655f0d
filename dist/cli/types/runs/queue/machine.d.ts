import type { Job, Queue, Runner, Ticket } from './document.ts';
/** A run that wants a slot. */
export interface Applicant {
    id: string;
    runner: Runner;
    slots: number;
    /** Whose waiters it replaces. */
    supersedes: 'nobody' | 'group' | 'branch';
    /** Whether it steps aside for a newer commit of its lane. */
    skipsStale: boolean;
    maxQueue: number;
    lease: number;
    job?: Job | undefined;
}
/** What the applicant has found out. */
export interface Facts {
    /** By its own clock. */
    now: number;
    /** When its ticket may be dropped if it is not heard from again. */
    expires: number;
    /** Tickets whose owners are gone, with the beat at which they stopped. */
    dead: ReadonlyMap<string, number>;
    /** Those of `commitsToCompare` that descend from the applicant's commit. */
    descendants: ReadonlySet<string>;
    /** Whether it is time to show a sign of life. */
    beat: boolean;
}
export type Standing = {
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
    by: Runner | undefined;
} | {
    status: 'full';
    waiting: number;
};
/** `queue` is the very same object if there is nothing to write. The standing holds once it is written. */
export interface Step {
    queue: Queue;
    standing: Standing;
}
export declare const holdersOf: (tickets: readonly Ticket[]) => Ticket[];
export declare const waitersOf: (tickets: readonly Ticket[]) => Ticket[];
/** The commits of which `advance` has to be told whether they descend from the applicant's. */
export declare function commitsToCompare(queue: Queue, me: Applicant): string[];
/** Joins, keeps waiting, or takes the slot. */
export declare function advance(queue: Queue, me: Applicant, facts: Facts): Step;
/** Gives nothing if the ticket no longer holds a slot. */
export declare function renew(queue: Queue, id: string): Queue | undefined;
/** Takes a ticket away, whatever its state. */
export declare function release(queue: Queue, id: string): Queue;
