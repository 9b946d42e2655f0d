/** Decides whether a gate opens, in one pure function, wherever the votes come from. */
import type { ApprovalStatus } from '../../report/approval.ts';
export type Decision = 'approve' | 'reject';
export interface Vote {
    /** Tells people apart, ignoring case. Empty if the platform did not say who it was. */
    person: string;
    /** For people to read. */
    name: string;
    decision: Decision;
    comment: string;
    /** In milliseconds since the epoch. If the platform gives no time, it is the time of the tally. */
    at: number;
    /** Whether `approvers` covers the person. */
    permitted: boolean;
    bot?: boolean | undefined;
    edited?: boolean | undefined;
}
export interface GateRules {
    required: number;
    /** Who started the run or wrote its commit, in the terms of `Vote.person`. */
    authors: readonly string[];
    /** Who started this re-run. Like an author, they can vote only with `selfApproval`. */
    rerunner?: string | undefined;
    selfApproval: boolean;
    /** When it was first opened, which a re-run does not change. */
    opened: number;
    /** How long it stays open, in milliseconds. */
    expires: number;
    /** Whether a newer run has reached it, in a mode in which that ends this one. */
    superseded: boolean;
}
export interface Tally {
    status: ApprovalStatus;
    /** One for each person, in order. */
    counted: Vote[];
    /** `why` completes "The vote did not count, because". */
    ignored: {
        vote: Vote;
        why: string;
    }[];
    /** The names of those who approved. */
    approvers: string[];
}
/** `votes` are in the order in which they were cast. */
export declare function tally(gate: GateRules, votes: readonly Vote[], now: number): Tally;
