/** Which of the requests at one gate are newer than this run's, and what that means in each mode. */
import type { ApprovalStatus } from '../../report/approval.ts';
import type { Runner } from '../queue/document.ts';
import type { GitHubGate } from './github-gate.ts';
export interface Request extends Runner {
    /** The run's id, its number and its branch. */
    run: string;
    number: string;
    branch: string;
    status: ApprovalStatus | 'cancelled';
    /** In milliseconds since the epoch. */
    deadline: number;
}
export interface Place<T> {
    /** The request that ends this run's. */
    successor: T | undefined;
    /** Older requests that are still unanswered. */
    ahead: T[];
    /** Unanswered requests whose time is up. */
    lapsed: T[];
}
export declare function newRequest({ context, settings }: GitHubGate, now: number): Request;
export declare class Order {
    private readonly gate;
    private readonly known;
    constructor(gate: GitHubGate);
    /** `all` are in order of arrival. Without `own`, this run arrives now. */
    place<T extends Request>(all: readonly T[], own: T | undefined): Promise<Place<T>>;
    /** Descent decides where there is any, so that a slow or repeated run of an old commit is never the newer. */
    private isNewer;
    private descends;
}
export declare const successorText: ({ title, url }: Runner) => string;
