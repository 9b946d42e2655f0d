/** The two steps of one round: a block that takes a vote, and the job that tallies it. */
import { type ApprovalReport } from '../../report/approval.ts';
import { type Pipeline } from '../plan/pipeline-file.ts';
import { type Request } from './request.ts';
export declare function roundSteps(request: Request, report: ApprovalReport, plugin: {
    source: string;
    webhook: string | undefined;
}): Pipeline;
