import type { OptionTable } from '../option.ts';
import { type RunSettings } from './run-options.ts';
import { type StepAttributes } from './step-attributes.ts';
/** A gate as the user configured it. */
export interface ApprovalSettings extends Pick<RunSettings, 'mode' | 'per' | 'environment' | 'stale' | 'store' | 'token'> {
    name: string;
    required: number;
    /** Empty means anyone with write access. */
    approvers: string[];
    selfApproval: boolean;
    /** In milliseconds, like `wait`. */
    expires: number;
    message?: string;
    slackWebhook?: string;
    votes: 'environment' | 'comments';
    wait: number;
    requestOnly?: boolean;
    steps?: string;
    stepAttributes?: StepAttributes;
    tally?: string;
}
export declare const approvalOptions: OptionTable<ApprovalSettings>;
