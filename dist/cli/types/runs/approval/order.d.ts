/** Which run may still pass a gate, kept in the store. Nobody waits here: an unanswered request is overtaken. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { Runner } from '../queue/document.ts';
/** A run at the gate. */
export interface Caller extends Runner {
    build: string;
    branch: string;
    mode: 'queued' | 'superseded';
    stale: 'skip' | 'run';
    /** When its request expires. */
    deadline: number;
    /** Rises with each arrival. */
    place: number;
    /** The places of earlier arrivals whose commits descend from this one's. */
    behind: number[];
    state: 'asking' | 'passed' | 'ended';
}
export interface Standing {
    own: Caller;
    /** The run that has ended this one's request. */
    successor?: Caller | undefined;
    /** Whether another run had ended it before, and said so. */
    wasEnded: boolean;
    /** The requests of others that have just ended. */
    ended: {
        caller: Caller;
        status: 'superseded' | 'expired';
    }[];
}
export declare class Order {
    private readonly where;
    private readonly context;
    private readonly controls;
    constructor(where: {
        store: string;
        group: string;
    }, context: Context, controls: Controls);
    /** Commits are compared here alone, so that a tally needs no checkout. Arriving again keeps the place. */
    arrive(run: Omit<Caller, 'place' | 'behind' | 'state'>): Promise<Standing>;
    /** One write both checks and records, so that of two runs approved at once the older cannot pass second. */
    move(own: Caller, state: Caller['state']): Promise<Standing>;
    private change;
}
