/** Tells a Slack incoming webhook of a request. */
import type { Context } from '../../context/context.ts';
import { type ApprovalReport } from '../../report/approval.ts';
import type { OtherRun } from '../../report/turn.ts';
/** The run whose request it is. */
type Run = OtherRun & {
    branch: string;
};
/** Never rejects: gives a warning if Slack was not told. That holds nothing of the address, nor of an answer that may echo it. */
export declare function notify(webhook: string | undefined, event: ApprovalReport, context: Context, run?: Run): Promise<string | undefined>;
export {};
