/** Tells a Slack incoming webhook of a request. */
import type { Context } from '../../base/context.ts';
import { type ApprovalReport } from '../../report/approval.ts';
import type { OtherRun } from '../../report/turn.ts';
type RequestingRun = OtherRun & {
    branch: string;
};
/** Gives a warning instead of rejecting. It never quotes the secret address, or an answer that may echo it. */
export declare function notifySlack(webhook: string | undefined, event: ApprovalReport, context: Context, run?: RequestingRun): Promise<string | undefined>;
export {};
