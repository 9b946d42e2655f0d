import type { QueueClient } from './client.ts';
import { type Ticket } from './document.ts';
import { type Applicant, type TicketStatus } from './machine.ts';
interface WaitOptions {
    /** The longest wait, in milliseconds. */
    wait: number;
    signal: AbortSignal;
    /** Whether a commit descends from the applicant's. It is called once for each commit. */
    isDescendant(commit: string, signal: AbortSignal): Promise<boolean>;
    /** Called whenever the position or the ticket ahead changes. */
    onPosition?: ((position: number, ahead: Ticket) => void) | undefined;
}
export type WaitResult = 
/** The lease runs from `since`, by `clock.elapsed()`. */
{
    status: 'granted';
    fence: number;
    since: number;
} | Extract<TicketStatus, {
    status: 'superseded' | 'full';
}> | {
    status: 'timed-out';
    ahead: Ticket | undefined;
};
/** An owner renews its lease after a quarter of it. A holder that has not managed to by three quarters must stop. */
export declare const leaseFractions: {
    beat: number;
    stop: number;
};
export declare const ticketRemovedReason = "its ticket was taken out of the queue";
/** Waits for a slot. Unless that is granted, the ticket is withdrawn, also when this rejects. */
export declare function awaitTurn(client: QueueClient, me: Applicant, options: WaitOptions): Promise<WaitResult>;
export interface HeldLease {
    id: string;
    lease: number;
    /** When the last confirmed write was sent, by `clock.elapsed()`. */
    since: number;
}
/**
 * Renews a holder's lease until `signal` aborts, and then resolves to undefined. If the slot is lost, or may soon be,
 * it resolves to the reason. The run then has a quarter of the lease in which to stop.
 */
export declare function keepTurn(client: QueueClient, { id, lease, since }: HeldLease, signal: AbortSignal): Promise<string | undefined>;
/** Takes a ticket out of the queue, and says whether it was there. `limit` is in milliseconds. */
export declare function removeTicket(client: QueueClient, id: string, limit: number): Promise<boolean>;
export {};
