/** Votes from the reviews of a run's environments. GitHub keeps only the reviews, so the rest is kept in the store. */
import { messageOf } from '../../../base/errors.ts';
import { cancelRun } from '../../../platforms/cancel.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import { trimRecords } from '../../order/record.ts';
import { updateRecord } from '../../order/update.ts';
import type { Tally, Vote } from '../tally.ts';
import type { GitHubGate } from './gate.ts';
import { type GitHubRequest, newRequest, rankRequest, requestsEndedBy, runsAt, successorText } from './order.ts';

interface StoredRequest extends GitHubRequest {
  opened: number;
  /** Those who had decided when it ended. */
  decided?: Pick<Vote, 'name' | 'decision'>[];
  reason?: string | undefined;
}

interface ReviewResult {
  report: ApprovalReport;
  /** Whether the request is new or has a new status, which Slack is then told. */
  hasChanged: boolean;
  /** The requests of other runs that have just ended. */
  ended: StoredRequest[];
}

interface Reviews {
  votes: Vote[];
  elsewhere: Tally['ignored'];
}

/** A re-run has to find its request again, with its deadline and any rejection. */
const recentKept = 100;
const timeLimit = 120_000;

async function readReviews(gate: GitHubGate): Promise<Reviews> {
  const base = gate.settings.name.toLowerCase();
  const isOwn = ({ name = '' }): boolean => [name, name.replace(/-\d+$/, '')].some((one) => one.toLowerCase() === base);
  const reviews = await gate.client.ask('actions: read', (rest, common) =>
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

async function decide(gate: GitHubGate, reviews: Reviews, all: StoredRequest[]) {
  const { context, settings } = gate;
  const now = Date.now();
  const found = all.find(({ run, commit }) => run === context.build && commit === context.commit);
  const own: StoredRequest = found ?? { ...newRequest(gate, now), opened: now };
  const isOver = own.status !== 'pending' && own.status !== 'approved';
  const ranking = await rankRequest(gate, isOver ? [] : all, found);
  const { successor, expired } = ranking;

  const { opened, deadline } = own;
  // Reviews have no time of their own, so they count as given when they were first seen to be enough.
  const votes = reviews.votes.map((vote) => ({ ...vote, at: Math.max(own.approved ?? now, opened) }));
  const decided = own.decided ?? [];
  const request = { opened, expires: deadline - opened, superseded: successor !== undefined };
  const settled = decided.map(({ name }) => name);
  const counting = await gate.count(votes, request, settled);
  // GitHub has failed the job of a rejected environment, whoever the reviewer was.
  const rejections = counting.ignored.map(({ vote }) => vote).filter(({ decision }) => decision === 'reject');
  const fresh = [...counting.counted, ...rejections];
  const forgotten = decided.filter((vote) => !fresh.some(({ name }) => name === vote.name));
  const counted = isOver ? [...fresh, ...forgotten.map((vote) => ({ ...vote, comment: '' }))] : fresh;
  const ignored = [...counting.ignored.filter(({ vote }) => !rejections.includes(vote)), ...reviews.elsewhere];
  const live = rejections.length > 0 ? 'rejected' : counting.status;
  const status = isOver ? (own.status as typeof live) : live;
  const reason = own.reason ?? (successor && status === 'superseded' ? successorText(successor) : undefined);

  // A run that has passed a queued gate stays approved on record, so that "stale: run" can still let it go on.
  const isOvertaken = settings.mode === 'queued' && own.status === 'approved' && status === 'superseded';
  const hasChanged = found ? status !== found.status && status !== 'pending' && !isOvertaken : status !== 'superseded';
  const ending = status !== 'pending' && { decided: counted.map(({ name, decision }) => ({ name, decision })) };
  const approved = own.approved ?? (status === 'approved' ? now : undefined);
  const next = hasChanged ? { ...own, ...ending, status, approved, reason } : own;
  const ended = new Map<StoredRequest, StoredRequest>();
  for (const other of requestsEndedBy(status, ranking))
    ended.set(other, { ...other, status: 'superseded', reason: successorText(own) });
  // Expiry is recorded only along with another change, since a deploy job's step may have no right to write.
  for (const other of hasChanged ? expired : []) ended.set(other, { ...other, status: 'expired' });

  const served = all.map((one) => (one === found ? next : (ended.get(one) ?? one)));
  if (!found && hasChanged) served.push(next);
  const report = gate.report({ status, counted, ignored, reason, deadline, url: own.url });
  const records = hasChanged || ended.size > 0 ? trimRecords(runsAt(gate, served), recentKept) : all;
  return { records, result: { report, hasChanged, ended: [...ended.values()] } };
}

export async function countReviews(gate: GitHubGate): Promise<ApprovalReport> {
  const { settings, context, controls, signal, group } = gate;
  const reviews = await gate.retry(timeLimit, () => readReviews(gate));
  const where = { store: settings.store, token: settings.token, group, kind: 'reviews' } as const;
  let last: ApprovalReport | undefined;
  const result = await updateRecord<StoredRequest, ReviewResult>(where, context, controls, async ({ records }) => {
    const decided = await decide(gate, reviews, records);
    last = decided.result.report;
    return decided;
  }).catch((error: unknown): ReviewResult => {
    // A deploy job that may only read still says why it does not go on.
    if (signal.aborted || !last || last.status === 'approved' || last.status === 'pending') throw error;
    gate.warnings.push(`The end of the request was not recorded: ${messageOf(error)}`);
    return { report: last, hasChanged: false, ended: [] };
  });
  for (const other of result.ended) {
    const status = other.status === 'expired' ? 'expired' : 'superseded';
    await gate.notify(gate.report({ status, reason: other.reason, url: other.url }), other);
    // A request stays on the reviewers' list until its run ends.
    const why = await cancelRun({ ...context, build: other.run }, settings.token);
    if (why) gate.warnings.push(`${other.title} can no longer pass, but still asks for reviews: ${why}.`);
  }
  if (result.hasChanged) await gate.notify(result.report);
  return result.report;
}
