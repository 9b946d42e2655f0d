/** Decides whether a gate opens, in one pure function, wherever the votes come from. */
import type { ApprovalStatus } from '../../report/approval.ts';

export type Decision = 'approve' | 'reject';

export interface Vote {
  /** Tells people apart, ignoring case. Empty if the platform did not say who it was. */
  person: string;
  /** For people to read. */
  name: string;
  decision: Decision;
  comment: string;
  /** In milliseconds since the epoch. If the platform gives no time, it is the time of the tally. */
  at: number;
  /** Whether `approvers` covers the person. */
  permitted: boolean;
  bot?: boolean | undefined;
  edited?: boolean | undefined;
}

export interface GateRules {
  required: number;
  /** Who started the run or wrote its commit, in the terms of `Vote.person`. */
  authors: readonly string[];
  /** Who started this re-run. Like an author, they can vote only with `selfApproval`. */
  rerunner?: string | undefined;
  selfApproval: boolean;
  /** When it was first opened, which a re-run does not change. */
  opened: number;
  /** How long it stays open, in milliseconds. */
  expires: number;
  /** Whether a newer run has reached it, in a mode in which that ends this one. */
  superseded: boolean;
}

export interface Tally {
  status: ApprovalStatus;
  /** One for each person, in order. */
  counted: Vote[];
  /** `why` completes "The vote did not count, because". */
  ignored: { vote: Vote; why: string }[];
  /** The names of those who approved. */
  approvers: string[];
}

const normalize = (person: string): string => person.trim().toLowerCase();

function whyIgnored(vote: Vote, gate: GateRules, counted: readonly Vote[]): string | undefined {
  const person = normalize(vote.person);
  if (person === '') return 'it is not known whose it is';
  if (vote.bot) return 'bots do not vote';
  if (vote.edited) return 'it was edited';
  if (!vote.permitted) return 'they are not among the approvers';
  if (!gate.selfApproval) {
    if (gate.authors.map(normalize).includes(person)) return 'they are the author, and "self-approval" is false';
    if (person === gate.rerunner) return 'they started this re-run; it counts in one that someone else starts';
  }
  if (!(vote.at >= gate.opened)) return 'it is older than the request';
  if (vote.at > gate.opened + gate.expires) return 'the request had expired';
  return counted.some((earlier) => normalize(earlier.person) === person) ? 'they had decided already' : undefined;
}

/** `votes` are in the order in which they were cast. */
export function tally(gate: GateRules, votes: readonly Vote[], now: number): Tally {
  const counted: Vote[] = [];
  const ignored: Tally['ignored'] = [];
  for (const vote of votes) {
    const why = whyIgnored(vote, gate, counted);
    if (why) ignored.push({ vote, why });
    else counted.push(vote);
  }
  const approvers = counted.filter(({ decision }) => decision === 'approve').map(({ name }) => name);
  const status = (): ApprovalStatus => {
    if (counted.length > approvers.length) return 'rejected';
    if (gate.superseded) return 'superseded';
    if (approvers.length >= gate.required) return 'approved';
    return now > gate.opened + gate.expires ? 'expired' : 'pending';
  };
  return { status: status(), counted, ignored, approvers };
}
