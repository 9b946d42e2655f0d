/** What the action writes in an issue, and reads back. */
import { type ApprovalReport } from '../../../report/approval.ts';
import type { Vote } from '../tally.ts';
import type { GitHubGate } from './gate.ts';
import type { GitHubRequest } from './order.ts';
/** A comment of the action's own, which keeps the votes that have counted. */
export interface Receipt {
    status: GitHubRequest['status'];
    votes: Vote[];
    /** Identifies the step that wrote it. */
    writer: string;
}
/** The end of an issue's title, which identifies the request by its gate, run and commit. */
export declare const tagOf: ({ group, context }: GitHubGate) => string;
export declare const statusIn: (title: string) => GitHubRequest['status'];
export declare const titleWith: (status: GitHubRequest['status'], title: string) => string;
export declare function requestText(gate: GitHubGate, request: GitHubRequest): {
    title: string;
    body: string;
};
export declare const readRequest: (body: string | null | undefined) => Partial<GitHubRequest & {
    group: string;
    tag: string;
}> | undefined;
export declare function receiptText(receipt: Receipt, report: ApprovalReport): string;
export declare function readReceipt(body: string | undefined): Receipt | undefined;
export declare function nearMissText(login: string): string;
