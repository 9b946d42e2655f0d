/** A gate on Buildkite: one job opens it, and one more runs after each answer. */
import type { Context } from '../../context/context.ts';
import type { ApprovalSettings } from '../../options/approval-options.ts';
import type { ApprovalReport } from '../../report/approval.ts';
import type { BuildkiteJob } from '../buildkite/job.ts';
export interface Outcome {
    id: string;
    report: ApprovalReport;
}
export declare function checkGate(settings: ApprovalSettings, { env }: Context): void;
/** `guarded` is the pipeline as JSON, interpolated already. */
export declare function openGate(settings: ApprovalSettings, guarded: string, job: BuildkiteJob): Promise<Outcome>;
/** Counts the answer to the block before this job, and uploads the next block or the guarded steps. */
export declare function tallyGate(record: string, webhook: string | undefined, job: BuildkiteJob): Promise<Outcome>;
