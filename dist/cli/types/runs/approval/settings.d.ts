import type { ApprovalSettings } from '../../options/tables/approval-options.ts';
/** On Buildkite, an approver is an email address or else a team. */
export declare const isEmail: (approver: string) => boolean;
/** Refuses a gate that could never open, before anyone is asked. Only the plugin's settings have `steps`. */
export declare function checkApproval(settings: ApprovalSettings): void;
