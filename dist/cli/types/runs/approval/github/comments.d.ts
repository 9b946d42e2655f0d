/** Votes from the comments on an issue, which the action opens and then watches. */
import type { ApprovalReport } from '../../../report/approval.ts';
import type { GitHubGate } from './gate.ts';
export declare function countComments(gate: GitHubGate): Promise<ApprovalReport>;
