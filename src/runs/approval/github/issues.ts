/**
 * The issues that hold one gate's requests. People with write access can edit or delete any text in them, but not the
 * issue's events. So what an issue is for is read from its first title, and how it ended from the action's renames.
 */
import { randomUUID } from 'node:crypto';
import { ConfigurationError } from '../../../base/errors.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import type { Vote } from '../tally.ts';
import type { GitHubGate } from './gate.ts';
import * as text from './issue-text.ts';
import { type GitHubRequest, newRequest } from './order.ts';
import { isNearMiss } from './read-comment.ts';

export interface Issue extends GitHubRequest {
  issue: number;
  issueTitle: string;
  issueUrl: string;
  isOpen: boolean;
  opened: number;
  /** Whether its text says that it is this run's. */
  seemsOwn: boolean;
}

export interface IssueHistory {
  firstTitle: string;
  /** Every way in which the action has ended it. */
  endings: GitHubRequest['status'][];
  /** When it was first closed by anyone else. */
  closed: { person: string; at: number } | undefined;
}

interface ListedIssue {
  number: number;
  title: string;
  body?: string | null;
  state: string;
  html_url: string;
  created_at: string;
  user: { login: string } | null;
  pull_request?: unknown;
}

interface Comment {
  user: { login: string; type: string } | null;
  body?: string;
}

const workflowLogin = 'github-actions[bot]';
/** A run lasts at most 35 days, and can be run again for 30. */
const longestRunAge = 65 * 24 * 60 * 60_000;
const skewAllowed = 10 * 60_000;

/** GitHub sometimes stamps a new comment as updated in the second after it was made. */
function wasEdited({ created_at, updated_at }: { created_at: string; updated_at: string }): boolean {
  return !(Date.parse(updated_at) - Date.parse(created_at) <= 1000);
}

export class Issues {
  private readonly gate: GitHubGate;
  private readonly known = new Map<number, Issue>();
  private readonly started = Date.now();
  private readonly writer = randomUUID();
  /** Endings that this step has begun but not yet announced. If a round fails half-way, the next one finishes them. */
  private readonly unfinishedEndings = new Map<number, () => Promise<void>>();
  private hasListed = false;

  constructor(gate: GitHubGate) {
    this.gate = gate;
  }

  /** In order of arrival. After the first time it asks only for what has changed since this step began. */
  async all(): Promise<Issue[]> {
    for (const finish of this.unfinishedEndings.values()) await finish();
    const since = new Date(this.started - (this.hasListed ? skewAllowed : longestRunAge)).toISOString();
    const listed = await this.gate.client.list('issues: read', (rest) => rest.issues.listForRepo, {
      creator: workflowLogin,
      state: 'all',
      since,
    });
    this.hasListed = true;
    for (const issue of listed) this.remember(issue);
    return [...this.known.values()].sort((a, b) => a.issue - b.issue);
  }

  async open(): Promise<void> {
    const content = text.requestText(this.gate, newRequest(this.gate, Date.now()));
    const made = await this.gate.client.ask('issues: write', (rest, common) =>
      rest.issues.create({ ...common, ...content }),
    );
    if (made.user?.login === workflowLogin) return this.remember(made);
    await this.setStatus({ issue: made.number, issueTitle: made.title }, 'cancelled');
    throw new ConfigurationError(
      'With "votes: comments", only a request made by the workflow\'s own token is trusted. Leave "token" as it is.',
    );
  }

  async history({ issue: issue_number, issueTitle }: Issue): Promise<IssueHistory> {
    const events = await this.gate.client.list('issues: read', (rest) => rest.issues.listEvents, { issue_number });
    const renames = events.flatMap((event) => ('rename' in event ? [{ ...event.rename, by: event.actor }] : []));
    const endings = renames.filter(({ by }) => by?.login === workflowLogin).map(({ to }) => text.statusIn(to));
    // Another workflow, such as one that closes stale issues, has the same login but leaves the title alone.
    const closing = events.find(
      ({ event, actor }) => event === 'closed' && (actor?.login !== workflowLogin || endings.length === 0),
    );
    const closed = closing && { person: closing.actor?.login ?? 'someone', at: Date.parse(closing.created_at ?? '') };
    return { firstTitle: renames[0]?.from ?? issueTitle, endings, closed };
  }

  async comments({ issue: issue_number }: Issue) {
    const listed = await this.gate.client.list('issues: read', (rest) => rest.issues.listComments, { issue_number });
    const comments = listed.map((comment) => ({ ...comment, edited: wasEdited(comment) }));
    const receipts = comments
      .filter(({ user, edited }) => user?.login === workflowLogin && !edited)
      .flatMap(({ body }) => text.readReceipt(body) ?? []);
    return { comments, receipts };
  }

  /** Explains how to approve to people who nearly did. Each is told once, so that nobody can make it fill the issue. */
  async answerNearMisses({ issue }: Issue, comments: readonly Comment[]): Promise<void> {
    const answers = new Set(comments.filter(({ user }) => user?.login === workflowLogin).map(({ body }) => body));
    for (const { user, body: written = '' } of comments) {
      const body = text.nearMissText(user?.login ?? '');
      if (!user || user.type === 'Bot' || !isNearMiss(written) || answers.has(body)) continue;
      answers.add(body);
      await this.comment(issue, body);
    }
  }

  /** Puts the status in the issue's title, and opens or closes the issue to match. */
  async setStatus({ issue, issueTitle }: Pick<Issue, 'issue' | 'issueTitle'>, status: Issue['status']): Promise<void> {
    const title = text.titleWith(status, issueTitle);
    const closing = { state: 'closed', state_reason: status === 'approved' ? 'completed' : 'not_planned' } as const;
    const change = status === 'pending' ? ({ state: 'open' } as const) : closing;
    const changed = await this.gate.client.ask('issues: write', (rest, common) =>
      rest.issues.update({ ...common, issue_number: issue, title, ...change }),
    );
    this.remember(changed);
  }

  writeReceipt({ issue }: Issue, report: ApprovalReport, votes: Vote[]): Promise<void> {
    return this.comment(issue, text.receiptText({ status: report.status, votes, writer: this.writer }, report));
  }

  private async comment(issue_number: number, body: string): Promise<void> {
    await this.gate.client.ask('issues: write', (rest, common) =>
      rest.issues.createComment({ ...common, issue_number, body }),
    );
  }

  /** Two runs may end one request at once. The one whose receipt came first tells Slack. */
  end(issue: Issue, report: ApprovalReport, votes: Vote[]): Promise<void> {
    const first = async () => (await this.comments(issue)).receipts.find(({ status }) => status === report.status);
    const finish = async (): Promise<void> => {
      await this.setStatus(issue, report.status);
      if (!(await first())) await this.writeReceipt(issue, report, votes);
      const isFirst = ((await first())?.writer ?? this.writer) === this.writer;
      this.unfinishedEndings.delete(issue.issue);
      if (isFirst) await this.gate.notify({ ...report, url: issue.issueUrl }, issue.seemsOwn ? undefined : issue);
    };
    this.unfinishedEndings.set(issue.issue, finish);
    return finish();
  }

  private remember({ number, title, body, state, html_url, created_at, user, pull_request }: ListedIssue): void {
    if (user?.login !== workflowLogin || pull_request) return;
    const tag = text.tagOf(this.gate);
    const request = text.readRequest(body);
    const seemsOwn = title.endsWith(tag) || request?.tag === tag;
    if (!seemsOwn && request?.group !== this.gate.group) return;
    const opened = Date.parse(created_at);
    const isOpen = state === 'open';
    const titleStatus = text.statusIn(title);
    this.known.set(number, {
      ...newRequest(this.gate, opened),
      // A request of release 1.0.0 has no `stale`, and must not be given this run's.
      ...(!seemsOwn && { stale: 'skip', ...request }),
      status: titleStatus === 'pending' && !isOpen ? 'rejected' : titleStatus,
      issue: number,
      issueTitle: title,
      issueUrl: html_url,
      isOpen,
      opened,
      seemsOwn,
    });
  }
}
