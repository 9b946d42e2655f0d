import type { Ticket } from './document.ts';
import { type Line } from './line.ts';
import { type Applicant, type Standing } from './machine.ts';
export interface Waiting {
    /** The longest wait, in milliseconds. */
    wait: number;
    signal: AbortSignal;
    /** Whether a commit descends from the applicant's. It is asked once for each. */
    isDescendant(commit: string, signal: AbortSignal): Promise<boolean>;
    /** Told whenever either changes. */
    onPosition?: ((position: number, ahead: Ticket) => void) | undefined;
}
export type Outcome = 
/** The lease runs from `since`, on the clock of `elapsed`. */
{
    status: 'granted';
    fence: number;
    since: number;
} | Extract<Standing, {
    status: 'superseded' | 'full';
}> | {
    status: 'timed-out';
    ahead: Ticket | undefined;
};
/** The shares of a lease after which its owner beats, and after which a holder that could not must stop its run. */
export declare const leaseShares: {
    beat: number;
    stop: number;
};
/** Waits for a slot. Unless that is granted, the ticket is withdrawn, also when this rejects. */
export declare function awaitTurn(line: Line, me: Applicant, waiting: Waiting): Promise<Outcome>;
export interface Holding {
    id: string;
    lease: number;
    /** When the last confirmed write was sent, on the clock of `elapsed`. */
    since: number;
}
/**
 * Keeps a holder's heartbeat up until `signal` aborts, and then resolves to nothing. If the slot is lost, or may soon
 * be, it resolves to a clause that says why: the run then has a quarter of the lease to stop.
 */
export declare function keepTurn(line: Line, { id, lease, since }: Holding, signal: AbortSignal): Promise<string | undefined>;
/** Takes a ticket out of the queue, and says whether it was there. `limit` is in milliseconds. */
export declare function giveBack(line: Line, id: string, limit: number): Promise<boolean>;
