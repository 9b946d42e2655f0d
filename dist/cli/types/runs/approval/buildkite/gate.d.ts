/** A gate on Buildkite: one job opens it, and one more runs after each answer. */
import type { Context } from '../../../base/context.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import type { BuildkiteJob } from '../../../platforms/buildkite/job.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
export interface GateResult {
    id: string;
    report: ApprovalReport;
}
export declare const defaultWebhookVariable = "PITLANE_SLACK_WEBHOOK";
export declare function checkGate(settings: ApprovalSettings, { env }: Context): void;
/** `guarded` is the pipeline as JSON, interpolated already. */
export declare function openGate(settings: ApprovalSettings, guarded: string, job: BuildkiteJob): Promise<GateResult>;
/** Counts the answer to the block before this job, and uploads the next block or the guarded steps. */
export declare function tallyGate(record: string, webhook: string | undefined, job: BuildkiteJob): Promise<GateResult>;
