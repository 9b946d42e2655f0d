/** Votes from the reviews of a run's environments. GitHub keeps no more than those, so the store has the rest. */
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../errors.ts';
import { ServiceError } from '../../network/call.ts';
import type { ApprovalReport } from '../../report/approval.ts';
import { within } from '../queue/line.ts';
import { openLine } from '../queue/open.ts';
import { cancelOwnRun } from '../turn-cancel.ts';
import type { GitHubGate } from './github-gate.ts';
import { newRequest, Order, type Request, successorText } from './github-order.ts';
import type { Tally, Vote } from './tally.ts';

interface Recorded extends Request {
  opened: number;
  /** When the approvals were first seen to be enough. Reviews have no time of their own. */
  approved?: number | undefined;
  /** Those who had decided when it ended. */
  decided?: Pick<Vote, 'name' | 'decision'>[];
  reason?: string | undefined;
}

interface Reviews {
  votes: Vote[];
  elsewhere: Tally['ignored'];
}

const kept = 100;
const patience = 120_000;

async function readReviews(gate: GitHubGate): Promise<Reviews> {
  const base = gate.settings.name.toLowerCase();
  const isOwn = ({ name = '' }): boolean => [name, name.replace(/-\d+$/, '')].some((one) => one.toLowerCase() === base);
  const reviews = await gate.ask('actions: read', (rest, common) =>
    rest.actions.getReviewsForRun({ ...common, run_id: Number(gate.context.build) }),
  );
  const found: Reviews = { votes: [], elsewhere: [] };
  for (const { state, user, comment, environments } of reviews) {
    if (state !== 'approved' && state !== 'rejected') continue;
    const decision = state === 'approved' ? 'approve' : 'reject';
    const vote = await gate.voteOf(user, { decision, comment: comment ?? '', at: 0 });
    if (environments.some(isOwn)) found.votes.push(vote);
    else found.elsewhere.push({ vote, why: `its environment is not called ${base}, ${base}-1, ${base}-2 and so on` });
  }
  return found;
}

async function decide(gate: GitHubGate, order: Order, reviews: Reviews, all: Recorded[]) {
  const { context, settings } = gate;
  const now = Date.now();
  const found = all.find(({ run, commit }) => run === context.build && commit === context.commit);
  const own: Recorded = found ?? { ...newRequest(gate, now), opened: now };
  const isOver = own.status !== 'pending' && own.status !== 'approved';
  const { successor, ahead = [], lapsed = [] } = isOver ? { successor: undefined } : await order.place(all, found);

  const { opened, deadline } = own;
  const votes = reviews.votes.map((vote) => ({ ...vote, at: Math.max(own.approved ?? now, opened) }));
  const decided = own.decided ?? [];
  const request = { opened, expires: deadline - opened, superseded: successor !== undefined };
  const settled = decided.map(({ name }) => name);
  const counting = await gate.count(votes, request, settled);
  // GitHub has failed the job of a rejected environment, whoever the reviewer was.
  const vetoes = counting.ignored.map(({ vote }) => vote).filter(({ decision }) => decision === 'reject');
  const fresh = [...counting.counted, ...vetoes];
  const forgotten = decided.filter((vote) => !fresh.some(({ name }) => name === vote.name));
  const counted = isOver ? [...fresh, ...forgotten.map((vote) => ({ ...vote, comment: '' }))] : fresh;
  const ignored = [...counting.ignored.filter(({ vote }) => !vetoes.includes(vote)), ...reviews.elsewhere];
  const live = vetoes.length > 0 ? 'rejected' : counting.status;
  const status = isOver ? (own.status as typeof live) : live;
  const reason = own.reason ?? (successor && status === 'superseded' ? successorText(successor) : undefined);

  const isNews = found ? status !== found.status && status !== 'pending' : status !== 'superseded';
  const ending = status !== 'pending' && { decided: counted.map(({ name, decision }) => ({ name, decision })) };
  const approved = own.approved ?? (status === 'approved' ? now : undefined);
  const next = isNews ? { ...own, ...ending, status, approved, reason } : own;
  const overtakes = status === 'approved' || (status === 'pending' && settings.mode === 'superseded');
  const ended = new Map<Recorded, Recorded>();
  for (const other of overtakes ? ahead : [])
    ended.set(other, { ...other, status: 'superseded', reason: successorText(own) });
  // A step that has nothing else to write, such as the deploy job's, may have no right to.
  for (const other of isNews ? lapsed : []) ended.set(other, { ...other, status: 'expired' });

  const served = all.map((one) => (one === found ? next : (ended.get(one) ?? one)));
  if (!found && isNews) served.push(next);
  const report = gate.report({ status, counted, ignored, reason, deadline, url: own.url });
  return { served: served.slice(-kept), report, isNews, ended: [...ended.values()] };
}

export async function countReviews(gate: GitHubGate): Promise<ApprovalReport> {
  const { settings, context, controls, signal } = gate;
  // No name that a user gives holds a space, so this is no queue of `turn`.
  const line = await openLine(settings, `${gate.group} reviews`, context, controls);
  try {
    const reviews = await gate.insist(patience, () => readReviews(gate));
    const order = new Order(gate);
    const late = new ServiceError('transient', 'the store that records the request did not answer in time');
    let last: ApprovalReport | undefined;
    const changed = await within(line.clock, 2 * patience, late, signal, (inner) =>
      line.change(async (queue) => {
        const result = await decide(gate, order, reviews, queue.served as Recorded[]);
        const { served, report } = result;
        last = report;
        const isSame = isDeepStrictEqual(served, queue.served);
        return { queue: isSame ? queue : { ...queue, revision: queue.revision + 1, served }, result };
      }, inner),
    ).catch((error: unknown) => {
      // A deploy job that may only read still says why it does not go on.
      if (signal.aborted || !last || last.status === 'approved' || last.status === 'pending') throw error;
      gate.warnings.push(`The end of the request was not recorded: ${messageOf(error)}`);
      return { result: { report: last, isNews: false, ended: [] } };
    });
    const { result } = changed;
    for (const other of result.ended) {
      const status = other.status === 'expired' ? 'expired' : 'superseded';
      await gate.tell(gate.report({ status, reason: other.reason, url: other.url }), other);
      // Only the end of its run takes a request off the reviewers' list.
      const trouble = await cancelOwnRun({ ...context, build: other.run }, settings.token);
      const why = trouble?.slice(trouble.indexOf(': ') + 2);
      if (why) gate.warnings.push(`${other.title} can no longer pass, but still asks for reviews: ${why}.`);
    }
    if (result.isNews) await gate.tell(result.report);
    return result.report;
  } finally {
    line.store.close();
  }
}
