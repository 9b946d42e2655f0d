/** The two steps of one round: a block that takes a vote, and the job that tallies it. */
import { type Pipeline } from '../../../platforms/buildkite/pipeline-file.ts';
import { type ApprovalReport } from '../../../report/approval.ts';
import { type BuildkiteRequest } from './request.ts';
export declare function roundSteps(request: BuildkiteRequest, report: ApprovalReport, plugin: {
    source: string;
    webhook: string | undefined;
}): Pipeline;
