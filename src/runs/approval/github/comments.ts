/** Votes from the comments on an issue, which the action opens and then watches. */

import { systemClock } from '../../../base/clock.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import type { Vote } from '../tally.ts';
import type { GitHubGate } from './gate.ts';
import { tagOf } from './issue-text.ts';
import { type Issue, type IssueHistory, Issues } from './issues.ts';
import { rankRequest, requestsEndedBy, successorText } from './order.ts';
import { readComment } from './read-comment.ts';

const pace = { least: 500, most: 15_000 };
/** How long an approved run lets older requests of a queue be answered first. */
const graceForOlder = 5 * 60_000;
/** A runner gives a cancelled step 7.5 seconds. */
const withdrawTimeLimit = 5000;
const finalEndings = ['rejected', 'superseded', 'expired'] as const;

class IssueWatcher {
  private readonly gate: GitHubGate;
  private readonly issues: Issues;
  private readonly until: number;
  /** The votes that have counted, whatever has since become of their comments. */
  private settled: Vote[] = [];
  private pending: Issue | undefined;
  private needsSlackNotice = false;
  private lastNotice = '';

  constructor(gate: GitHubGate) {
    this.gate = gate;
    this.issues = new Issues(gate);
    this.until = performance.now() + gate.settings.wait;
  }

  async watch(): Promise<ApprovalReport> {
    const { gate } = this;
    const left = (): number => this.until - performance.now();
    for (let pause = pace.least; ; pause = Math.min(pause * 1.25, pace.most)) {
      const isLast = left() <= 0 || gate.settings.requestOnly === true;
      const report = await gate.retry(left(), () => this.round(isLast));
      if (report.status !== 'pending' || isLast) return report;
      await systemClock.sleep(Math.max(0, Math.min(pause, left())), gate.signal);
    }
  }

  /** Closes the issue, so that nobody votes for a cancelled run. A re-run opens the same issue again. */
  async withdraw(): Promise<void> {
    this.gate.signal = AbortSignal.timeout(withdrawTimeLimit);
    if (!this.pending) return;
    const { own } = await this.find();
    if (own?.issue.status === 'pending') await this.issues.setStatus(own.issue, 'cancelled');
  }

  private async find(): Promise<{ all: Issue[]; own?: { issue: Issue; history: IssueHistory } }> {
    const listed = await this.issues.all();
    const others = listed.filter(({ seemsOwn }) => !seemsOwn);
    for (const issue of listed.filter(({ seemsOwn }) => seemsOwn)) {
      const history = await this.issues.history(issue);
      if (!history.firstTitle.endsWith(tagOf(this.gate))) continue;
      return { all: listed.filter((one) => one === issue || others.includes(one)), own: { issue, history } };
    }
    return { all: others };
  }

  private async round(isLast: boolean): Promise<ApprovalReport> {
    const { gate, issues } = this;
    const { mode, expires } = gate.settings;
    const { all, own } = await this.find();
    const final = finalEndings.find((ending) => own?.history.endings.includes(ending));
    const ranking = await rankRequest(gate, final ? [] : all, own?.issue);
    const { successor, overtaken, expired } = ranking;
    const supersession = successor && successorText(successor);
    if (!own) {
      if (successor) return gate.report({ status: 'superseded', reason: supersession });
      // Counting no votes reveals a missing permission before anyone is asked.
      await gate.count([], { opened: 0, expires, superseded: false }, []);
      this.needsSlackNotice = true;
      await issues.open();
      return this.round(isLast);
    }

    const { issue, history } = own;
    const { opened, deadline, issueUrl: url } = issue;
    this.pending = issue;
    const { votes, recorded, comments } = await this.readVotes(issue, history, final !== undefined);
    const settled = this.settled.map(({ person }) => person);
    const counting = await gate.count(votes, { opened, expires, superseded: successor !== undefined }, settled);
    const { counted, ignored } = counting;
    this.settled = counted;
    const { closed } = history;
    const isDenied = closed && closed.at <= deadline && ['pending', 'expired'].includes(counting.status);
    const status = final ?? (isDenied ? 'rejected' : counting.status);
    const denial = isDenied && status === 'rejected' ? `${closed.person} closed the issue.` : undefined;
    const reason = status === 'superseded' ? supersession : denial;
    const report = gate.report({ status, counted, ignored, reason, deadline, url });
    if (this.needsSlackNotice) await gate.notify(gate.report({ status: 'pending', deadline, url }));
    this.needsSlackNotice = false;
    // The issue's title goes on saying "approved", as that is how an even older run learns that this one has passed.
    if (mode === 'queued' && status === 'superseded' && issue.status === 'approved') return report;

    const lastVoteAt = Math.max(...counted.map(({ at }) => at));
    const isHeld = mode === 'queued' && !isLast && Date.now() < lastVoteAt + graceForOlder;
    const blocker = status === 'approved' && isHeld ? overtaken[0] : undefined;
    const isWaiting = status === 'pending' || blocker !== undefined;
    if (isWaiting) {
      if (issue.status !== 'pending') await issues.setStatus(issue, 'pending');
      if (status === 'pending') await issues.answerNearMisses(issue, comments);
      if (counted.length > recorded) await issues.writeReceipt(issue, { ...report, status: 'pending' }, counted);
      this.logOnce(blocker ? `Approved, and waiting for the older ${blocker.issueUrl}` : `Waiting for votes at ${url}`);
    }
    // Older requests end first, so that none of them can pass after this one.
    const ended = blocker ? [] : requestsEndedBy(status, ranking);
    for (const other of ended) await this.endOther(other, 'superseded', successorText(issue));
    if (!isWaiting) {
      if (!history.endings.includes(status)) await issues.end(issue, report, counted);
      else if (issue.isOpen) await issues.setStatus(issue, status);
      this.pending = undefined;
    }
    if (isWaiting || !history.endings.includes(status))
      for (const other of expired) await this.endOther(other, 'expired');
    return blocker ? { ...report, status: 'pending' } : report;
  }

  private async readVotes(issue: Issue, { closed }: IssueHistory, isOver: boolean) {
    const { comments, receipts } = await this.issues.comments(issue);
    const recorded = receipts.flatMap(({ votes }) => votes);
    const earlier = new Map([...recorded, ...this.settled].map((vote) => [vote.person, vote]));
    this.settled = [...earlier.values()];
    const votes = [...this.settled];
    for (const { user, body = '', created_at, edited } of isOver ? [] : comments) {
      const cast = readComment(body);
      const at = Date.parse(created_at);
      const before = earlier.get(user?.login ?? '');
      const isKnown = before?.at === at && before.decision === cast?.decision;
      if (!cast || isKnown || (closed && at > closed.at)) continue;
      votes.push(await this.gate.voteOf(user, { ...cast, at, edited }));
    }
    return { votes, comments, recorded: new Set(recorded.map(({ person }) => person)).size };
  }

  private async endOther(other: Issue, status: 'superseded' | 'expired', reason?: string): Promise<void> {
    const counted = (await this.issues.comments(other)).receipts.at(-1)?.votes ?? [];
    await this.issues.end(other, this.gate.report({ status, counted, reason }), counted);
  }

  private logOnce(notice: string): void {
    if (notice !== this.lastNotice) this.gate.controls.onNotice?.(notice);
    this.lastNotice = notice;
  }
}

export async function countComments(gate: GitHubGate): Promise<ApprovalReport> {
  const watcher = new IssueWatcher(gate);
  try {
    return await watcher.watch();
  } catch (error) {
    // If this fails too, a later run closes the issue once it has expired.
    if (gate.signal.aborted) await watcher.withdraw().catch(() => undefined);
    throw error;
  }
}
