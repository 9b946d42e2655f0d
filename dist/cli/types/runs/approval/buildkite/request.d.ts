/** A request on Buildkite. It travels from one tally step to the next in the step itself, which no job can change. */
import type { Environment } from '../../../base/context.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import type { StepAttributes } from '../../../options/tables/step-attributes.ts';
import type { GateRules, Vote } from '../tally.ts';
import type { GateBuild } from './order.ts';
export interface BuildkiteRequest extends Pick<ApprovalSettings, 'name' | 'approvers' | 'message'> {
    /** Starts the keys of its steps and meta-data. */
    id: string;
    gate: Omit<GateRules, 'superseded' | 'rerunner'>;
    /** Counts its block steps, from 1. */
    round: number;
    /** The votes of earlier rounds. */
    votes: Vote[];
    /** How the guarded steps are kept in the build's meta-data. */
    steps: {
        digest: string;
        parts: number;
    };
    order?: {
        store: string;
        group: string;
        own: GateBuild;
    } | undefined;
    /** Without a store, only a branch that has not moved on shows that nothing newer has shipped. */
    checksTip: boolean;
    /** The variable that holds the webhook. */
    webhookVariable?: string | undefined;
    /** What its tally steps run with. A request of release 1.0.0 has none. */
    attributes?: StepAttributes;
}
export declare function decodeRequest(text: string): BuildkiteRequest;
/** The key of this round's block step. Its fields and its tally add to it, so that no round reads another's answer. */
export declare const roundKey: ({ id, round }: BuildkiteRequest) => string;
export declare const deadlineOf: ({ gate }: Pick<BuildkiteRequest, 'gate'>) => number;
export declare function authorsIn(env: Environment): string[];
/** Whoever unblocked the step before this job. `isAuthor` goes by their address, and `person` by their account. */
export declare function voterIn(env: Environment, { approvers, gate }: BuildkiteRequest): Pick<Vote, 'person' | 'name' | 'permitted'> & {
    isAuthor: boolean;
};
