/** Puts the requests at one gate on GitHub in order, whether they are kept in issues or in the store. */
import type { ApprovalStatus } from '../../../report/approval.ts';
import { runInfoOf } from '../../group.ts';
import { compareCommits } from '../../order/compare.ts';
import { type OrderedRun, rankAmong } from '../../order/order.ts';
import { type RecordedRun, type RunRecord, runsOf } from '../../order/record.ts';
import type { RunInfo } from '../../queue/document.ts';
import type { GitHubGate } from './gate.ts';

/** A request's `state` is not stored but derived from `status`, which is all that release 1.0.0 keeps up to date. */
export interface GitHubRequest extends Omit<RunRecord, 'place' | 'behind' | 'state'> {
  /** The run's id, its number and its branch. */
  run: string;
  number: string;
  branch: string;
  status: ApprovalStatus | 'cancelled';
  /** In milliseconds since the epoch. */
  deadline: number;
  /** When the approvals were first seen to be enough, where that is recorded. */
  approved?: number | undefined;
}

interface RequestRanking<T> {
  /** The request that ends this run's. */
  successor: T | undefined;
  /** The unanswered requests that end because this run has reached the gate. */
  replaced: T[];
  /** The unanswered requests that end if this run passes. */
  overtaken: T[];
  /** Unanswered requests whose time is up. */
  expired: T[];
}

function ruleOf({ settings: { mode, stale = 'skip' } }: GitHubGate): Pick<OrderedRun, 'mode' | 'stale'> {
  // In the mode parallel nothing ends a request, as in a queue that lets stale runs go on.
  if (mode === 'parallel') return { mode: 'queued', stale: 'run' };
  return { mode: mode === 'queued' ? 'queued' : 'superseded', stale };
}

export function newRequest(gate: GitHubGate, now: number): GitHubRequest {
  const { context, settings } = gate;
  const { build: run, buildNumber, branch } = context;
  const number = String(buildNumber ?? '');
  const deadline = now + settings.expires;
  return { ...runInfoOf(context), ...ruleOf(gate), run, number, branch, status: 'pending', deadline };
}

const hasExpired = ({ status, deadline }: GitHubRequest): boolean => status === 'pending' && Date.now() > deadline;

function stateOf(request: GitHubRequest): OrderedRun['state'] {
  if (request.status === 'approved' || request.approved !== undefined) return 'passed';
  return request.status === 'pending' && !hasExpired(request) ? 'asking' : 'ended';
}

/** A request of release 1.0.0 does not name its mode, so it is taken to have this gate's. */
export function runsAt<T extends GitHubRequest>(gate: GitHubGate, requests: readonly T[]): RecordedRun<T>[] {
  const { mode } = ruleOf(gate);
  return runsOf(requests).map((run) => ({ ...run, state: stateOf(run.record), mode: run.record.mode ?? mode }));
}

/** `all` are in order of arrival. Without `own`, this run arrives now. */
export async function rankRequest<T extends GitHubRequest>(
  gate: GitHubGate,
  all: readonly T[],
  own: T | undefined,
): Promise<RequestRanking<T>> {
  const expired = all.filter((other) => other !== own && hasExpired(other));
  if (gate.settings.mode === 'parallel') return { successor: undefined, replaced: [], overtaken: [], expired };

  const place = own ? all.indexOf(own) + 1 : all.length + 1;
  const asking: OrderedRun = { ...runInfoOf(gate.context), ...ruleOf(gate), place, behind: [], state: 'asking' };
  const rivals = runsAt(gate, all).filter(({ record }) => record !== own);
  const compared = await compareCommits(asking, rivals, gate.ancestry.until(gate.signal));
  const now = rankAmong(compared.own, compared.others);
  const afterPassing = rankAmong({ ...compared.own, state: 'passed' }, compared.others);
  return {
    successor: now.successor?.record,
    replaced: now.replaced.map(({ record }) => record),
    // An approved run has ended the older requests already, and its deploy job may have no right to end more.
    overtaken: own?.status === 'approved' ? [] : afterPassing.replaced.map(({ record }) => record),
    expired,
  };
}

/** The other requests that end when this run's request has `status`. */
export function requestsEndedBy<T>(status: ApprovalStatus, { overtaken, replaced }: RequestRanking<T>): T[] {
  if (status === 'approved') return overtaken;
  return status === 'pending' ? replaced : [];
}

export const successorText = ({ title, url }: RunInfo): string => `That run is ${title}: ${url}`;
