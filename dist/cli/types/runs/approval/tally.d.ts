/** Whether a gate opens. One pure function decides it, wherever the votes come from. */
export type Decision = 'approve' | 'reject';
export interface Vote {
    /** Tells people apart, ignoring case. Empty if the platform did not say who it was. */
    person: string;
    /** For people to read. */
    name: string;
    decision: Decision;
    comment: string;
    /** In milliseconds since the epoch. Where the platform gives no time, that of the tally. */
    at: number;
    /** Whether `approvers` covers the person. */
    permitted: boolean;
    bot?: boolean | undefined;
    edited?: boolean | undefined;
}
export interface Gate {
    required: number;
    /** Who started the run or wrote its commit, in the terms of `Vote.person`. */
    authors: readonly string[];
    selfApproval: boolean;
    /** When it was first opened, which a re-run does not change. */
    opened: number;
    /** How long it stays open, in milliseconds. */
    expires: number;
    /** Whether a newer run has reached it, in a mode in which that ends this one. */
    superseded: boolean;
}
export type GateStatus = 'approved' | 'rejected' | 'pending' | 'expired' | 'superseded';
export interface Tally {
    status: GateStatus;
    /** One for each person, in order. */
    counted: Vote[];
    /** `why` is a clause about the vote. */
    ignored: {
        vote: Vote;
        why: string;
    }[];
    /** The names of those who approved. */
    approvers: string[];
}
/** `votes` are in the order in which they were cast. */
export declare function tally(gate: Gate, votes: readonly Vote[], now: number): Tally;
