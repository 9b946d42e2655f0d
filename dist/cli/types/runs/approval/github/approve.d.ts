import type { Context } from '../../../base/context.ts';
import type { Controls } from '../../../base/controls.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
/** Opens this run's request or takes it up again, and says how it stands. Rejects if that cannot be known. */
export declare function approveOnGitHub(settings: ApprovalSettings, run: Context, controls: Controls, onWarning: (warning: string) => void): Promise<ApprovalReport>;
