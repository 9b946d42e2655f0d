/** A request on Buildkite. It travels from one tally step to the next in the step itself, which no job can change. */
import type { Environment } from '../../../base/context.ts';
import { ConfigurationError } from '../../../base/errors.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import type { StepAttributes } from '../../../options/tables/step-attributes.ts';
import { decodeJson } from '../../encoded-json.ts';
import { isEmail } from '../settings.ts';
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
  steps: { digest: string; parts: number };
  order?: { store: string; group: string; own: GateBuild } | undefined;
  /** Without a store, only a branch that has not moved on shows that nothing newer has shipped. */
  checksTip: boolean;
  /** The variable that holds the webhook. */
  webhookVariable?: string | undefined;
  /** What its tally steps run with. A request of release 1.0.0 has none. */
  attributes?: StepAttributes;
}

export function decodeRequest(text: string): BuildkiteRequest {
  const request = decodeJson<BuildkiteRequest>(text);
  const hasGate = (request?.gate?.required ?? 0) > 0;
  if (request?.id && hasGate && request.steps?.digest && Array.isArray(request.votes))
    return request as BuildkiteRequest;
  throw new ConfigurationError('The option "tally" in "approve" is not one that "approve" wrote. Remove it.');
}

/** The key of this round's block step. Its fields and its tally add to it, so that no round reads another's answer. */
export const roundKey = ({ id, round }: BuildkiteRequest): string => `${id}-${round}`;

export const deadlineOf = ({ gate }: Pick<BuildkiteRequest, 'gate'>): number => gate.opened + gate.expires;

export function authorsIn(env: Environment): string[] {
  const emails = [env.BUILDKITE_BUILD_CREATOR_EMAIL, env.BUILDKITE_BUILD_AUTHOR_EMAIL];
  return emails.flatMap((email) => email?.toLowerCase() || []);
}

/** Whoever unblocked the step before this job. `isAuthor` goes by their address, and `person` by their account. */
export function voterIn(
  env: Environment,
  { approvers, gate }: BuildkiteRequest,
): Pick<Vote, 'person' | 'name' | 'permitted'> & { isAuthor: boolean } {
  const email = (env.BUILDKITE_UNBLOCKER_EMAIL ?? '').toLowerCase();
  const teams = (env.BUILDKITE_UNBLOCKER_TEAMS ?? '').toLowerCase().split(':');
  const covers = (approver: string): boolean => (isEmail(approver) ? approver === email : teams.includes(approver));
  return {
    person: env.BUILDKITE_UNBLOCKER_ID || email,
    name: (env.BUILDKITE_UNBLOCKER || email || 'Someone').slice(0, 100),
    permitted: approvers.length === 0 || approvers.some((approver) => covers(approver.toLowerCase())),
    isAuthor: gate.authors.includes(email),
  };
}
