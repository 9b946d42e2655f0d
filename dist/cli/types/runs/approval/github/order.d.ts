/** Puts the requests at one gate on GitHub in order, whether they are kept in issues or in the store. */
import type { ApprovalStatus } from '../../../report/approval.ts';
import { type RecordedRun, type RunRecord } from '../../order/record.ts';
import type { RunInfo } from '../../queue/document.ts';
import type { GitHubGate } from './gate.ts';
/** A request's `state` is not stored but derived from `status`, which is all that release 1.0.0 keeps up to date. */
export interface GitHubRequest extends Omit<RunRecord, 'place' | 'behind' | 'state'> {
    /** The run's id, its number and its branch. */
    run: string;
    number: string;
    branch: string;
    status: ApprovalStatus | 'cancelled';
    /** In milliseconds since the epoch. */
    deadline: number;
    /** When the approvals were first seen to be enough, where that is recorded. */
    approved?: number | undefined;
}
interface RequestRanking<T> {
    /** The request that ends this run's. */
    successor: T | undefined;
    /** The unanswered requests that end because this run has reached the gate. */
    replaced: T[];
    /** The unanswered requests that end if this run passes. */
    overtaken: T[];
    /** Unanswered requests whose time is up. */
    expired: T[];
}
export declare function newRequest(gate: GitHubGate, now: number): GitHubRequest;
/** A request of release 1.0.0 does not name its mode, so it is taken to have this gate's. */
export declare function runsAt<T extends GitHubRequest>(gate: GitHubGate, requests: readonly T[]): RecordedRun<T>[];
/** `all` are in order of arrival. Without `own`, this run arrives now. */
export declare function rankRequest<T extends GitHubRequest>(gate: GitHubGate, all: readonly T[], own: T | undefined): Promise<RequestRanking<T>>;
/** The other requests that end when this run's request has `status`. */
export declare function requestsEndedBy<T>(status: ApprovalStatus, { overtaken, replaced }: RequestRanking<T>): T[];
export declare const successorText: ({ title, url }: RunInfo) => string;
export {};
