/** What the action writes in an issue, and reads back. */
import { type ApprovalReport } from '../../report/approval.ts';
import type { GitHubGate } from './github-gate.ts';
import type { Request } from './github-order.ts';
import type { Vote } from './tally.ts';
/** A comment of the action's own, which keeps the votes that have counted. */
export interface Receipt {
    status: Request['status'];
    votes: Vote[];
    /** Tells the step that wrote it. */
    writer: string;
}
/** Ends the title of the one request of this gate, run and commit. */
export declare const tagOf: ({ group, context }: GitHubGate) => string;
export declare const statusIn: (title: string) => Request['status'];
export declare const titleWith: (status: Request['status'], title: string) => string;
export declare function requestText(gate: GitHubGate, request: Request): {
    title: string;
    body: string;
};
export declare const readRequest: (body: string | null | undefined) => Partial<Request & {
    group: string;
    tag: string;
}> | undefined;
export declare function receiptText(receipt: Receipt, report: ApprovalReport): string;
export declare function readReceipt(body: string | undefined): Receipt | undefined;
export declare function nearMissText(login: string): string;
