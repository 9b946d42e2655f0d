import type { ApprovalReport } from '../../../report/approval.ts';
import type { GitHubGate } from './gate.ts';
export declare function countReviews(gate: GitHubGate): Promise<ApprovalReport>;
