import { type Section } from './section.ts';
export type ApprovalStatus = 'approved' | 'rejected' | 'pending' | 'expired' | 'superseded';
export interface ReportedVote {
    name: string;
    decision: 'approve' | 'reject';
    comment: string;
}
/** The count of a gate's votes, with what people need to know about it. `{ ...tally, name, required }` makes one. */
export interface ApprovalReport {
    /** The name of the gate. */
    name: string;
    status: ApprovalStatus;
    required: number;
    /** The names of those who approved. */
    approvers: string[];
    counted: ReportedVote[];
    /** Votes that do not count. `why` completes "Not counted, because …". */
    ignored: {
        vote: ReportedVote;
        why: string;
    }[];
    message?: string | undefined;
    /** Where to decide. */
    url?: string | undefined;
    /** When the request expires, in milliseconds since the epoch. */
    deadline?: number | undefined;
    /** More about the status, as sentences. */
    reason?: string | undefined;
}
/** The status, in sentences. They hold users' text, unescaped. */
export declare function approvalHeadline(report: ApprovalReport): string;
/** What one person decided, with their comment. Unescaped. */
export declare function voteLine({ name, decision, comment }: ReportedVote): string;
/** The status with the votes below it. Where to decide is a section of its own, so that it is never folded away. */
export declare function approvalSections(report: ApprovalReport): Section[];
/** For a job summary or an annotation: HTML without a blank line, inside which no Markdown is read. */
export declare function approvalMarkdown(report: ApprovalReport): string;
