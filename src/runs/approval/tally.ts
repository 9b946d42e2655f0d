/** Whether a gate opens. One pure function decides it, wherever the votes come from. */

export type Decision = 'approve' | 'reject';

export interface Vote {
  /** Tells people apart, ignoring case. Empty if the platform did not say who it was. */
  person: string;
  /** For people to read. */
  name: string;
  decision: Decision;
  comment: string;
  /** In milliseconds since the epoch. Where the platform gives no time, that of the tally. */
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
  selfApproval: boolean;
  /** When it was first opened, which a re-run does not change. */
  opened: number;
  /** How long it stays open, in milliseconds. */
  expires: number;
  /** Whether a newer run has reached it, in a mode in which that ends this one. */
  superseded: boolean;
}

export type GateStatus = 'approved' | 'rejected' | 'pending' | 'expired' | 'superseded';

export interface Tally {
  status: GateStatus;
  /** One for each person, in order. */
  counted: Vote[];
  /** `why` is a clause about the vote. */
  ignored: { vote: Vote; why: string }[];
  /** The names of those who approved. */
  approvers: string[];
}

const fold = (person: string): string => person.trim().toLowerCase();

function whyIgnored(vote: Vote, gate: GateRules, counted: readonly Vote[]): string | undefined {
  const person = fold(vote.person);
  if (person === '') return 'it is not known whose it is';
  if (vote.bot) return 'bots do not vote';
  if (vote.edited) return 'it was edited';
  if (!vote.permitted) return 'they are not among the approvers';
  if (!gate.selfApproval && gate.authors.map(fold).includes(person))
    return 'they are the author, and "self-approval" is false';
  if (!(vote.at >= gate.opened)) return 'it is older than the request';
  if (vote.at > gate.opened + gate.expires) return 'the request had expired';
  return counted.some((earlier) => fold(earlier.person) === person) ? 'they had decided already' : undefined;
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
  const status = (): GateStatus => {
    if (counted.length > approvers.length) return 'rejected';
    if (gate.superseded) return 'superseded';
    if (approvers.length >= gate.required) return 'approved';
    return now > gate.opened + gate.expires ? 'expired' : 'pending';
  };
  return { status: status(), counted, ignored, approvers };
}
