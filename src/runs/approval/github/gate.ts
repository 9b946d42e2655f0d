/** What both sources of votes on GitHub share: who asks, who may answer, and how the API is asked. */

import { systemClock, withTimeout } from '../../../base/clock.ts';
import type { Context } from '../../../base/context.ts';
import { type Controls, signalOf } from '../../../base/controls.ts';
import { type Call, ignoreMissing, ServiceError } from '../../../network/call.ts';
import { defaultStallTimeout, type Sender, withBackoff } from '../../../network/retry.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import { type Ancestry, ancestryFor } from '../../../platforms/ancestry.ts';
import { GitHubClient } from '../../../platforms/github/client.ts';
import { readPayload } from '../../../platforms/github/context.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import { notifySlack } from '../slack.ts';
import { type Tally, tally, type Vote } from '../tally.ts';

type User = { login?: string; type?: string } | null | undefined;

interface Payload {
  pull_request?: { user?: User };
  workflow_run?: { actor?: User; triggering_actor?: User };
}

const normalize = (login: string): string => login.toLowerCase().replace(/^@/, '');

export class GitHubGate {
  readonly settings: ApprovalSettings;
  readonly context: Context;
  readonly controls: Controls;
  /** Names the gate among all runs that share it. */
  readonly group: string;
  readonly warnings: string[] = [];
  /** The client makes one try of each request, since a write that is repeated blindly may take effect twice. */
  readonly client: GitHubClient;
  readonly ancestry: Ancestry;
  signal: AbortSignal;
  private readonly writers = new Map<string, boolean>();
  private authors: string[] | undefined;
  private hasBeenAnswered = false;

  constructor(settings: ApprovalSettings, group: string, context: Context, controls: Controls) {
    this.settings = settings;
    this.group = group;
    this.context = context;
    this.controls = controls;
    this.signal = signalOf(controls);
    this.ancestry = ancestryFor(context, settings.token, controls);
    const sender: Sender = (request) => this.sendOnce(request);
    this.client = new GitHubClient(context, { token: settings.token, sparing: true, polls: true, sender });
  }

  close(): void {
    this.client.close();
    this.ancestry.close();
  }

  /** Starts `round` again after a transient error, for `timeLimit` milliseconds. An error never decides a gate. */
  retry<T>(timeLimit: number, round: () => Promise<T>): Promise<T> {
    return withBackoff(round, {
      signal: this.signal,
      firstWait: 250,
      longestWait: 60_000,
      deadline: performance.now() + Math.max(timeLimit, 60_000),
      onNotice: this.controls.onNotice,
      // A 401 in the middle of a wait says nothing about the request, and GitHub gives some by mistake.
      alsoRetries: ({ status }) => status === 401 && this.hasBeenAnswered,
    });
  }

  async voteOf(user: User, cast: Pick<Vote, 'decision' | 'comment' | 'at' | 'edited'>): Promise<Vote> {
    const person = user?.login ?? '';
    const bot = user?.type === 'Bot' || person.endsWith('[bot]');
    const permitted = person !== '' && !bot && (await this.permits(person));
    return { ...cast, comment: cast.comment.slice(0, 600).toWellFormed(), person, name: person, bot, permitted };
  }

  /** `settled` are the people whose votes were counted by an earlier step or attempt. */
  async count(
    votes: readonly Vote[],
    request: { opened: number; expires: number; superseded: boolean },
    settled: readonly string[],
  ): Promise<Tally> {
    const { required, selfApproval } = this.settings;
    const actor = normalize(this.context.env.GITHUB_TRIGGERING_ACTOR ?? '');
    // Someone who has decided keeps their vote when they start a re-run, which must not be a way to take it back.
    const decided = [...settled, ...votes.filter((vote) => vote.decision === 'reject').map((vote) => vote.person)];
    const authors = selfApproval ? [] : await this.findAuthors();
    const rerunner = decided.map(normalize).includes(actor) ? undefined : actor;
    return tally({ ...request, required, selfApproval, authors, rerunner }, votes, Date.now());
  }

  report(fields: Pick<ApprovalReport, 'status'> & Partial<ApprovalReport>): ApprovalReport {
    const { name, required, message } = this.settings;
    const approvers = (fields.counted ?? []).filter((vote) => vote.decision === 'approve').map((vote) => vote.name);
    return { name, required, message, counted: [], ignored: [], ...fields, approvers };
  }

  /** Tells Slack. `other` is given if the request is another run's. */
  async notify(report: ApprovalReport, other?: { run: string; commit: string; number: string; branch: string }) {
    const about = other && { build: other.run, buildNumber: other.number, commit: other.commit, branch: other.branch };
    const event = other ? { ...report, message: undefined } : report;
    const warning = await notifySlack(this.settings.slackWebhook, event, { ...this.context, ...about });
    if (warning) this.warnings.push(warning);
  }

  private async sendOnce<T>(request: (call: Call) => Promise<T>): Promise<T> {
    const timeout = new ServiceError('transient', 'GitHub does not answer');
    const answer = await withTimeout(systemClock, defaultStallTimeout, timeout, this.signal, (signal) =>
      request({ signal }),
    );
    this.hasBeenAnswered = true;
    return answer;
  }

  private async permits(username: string): Promise<boolean> {
    const { approvers } = this.settings;
    if (approvers.length > 0) return approvers.map(normalize).includes(normalize(username));
    if (!this.writers.has(username)) {
      const access = await this.client
        .ask('metadata: read', (rest, common) => rest.repos.getCollaboratorPermissionLevel({ ...common, username }))
        .catch(ignoreMissing);
      this.writers.set(username, access?.permission === 'admin' || access?.permission === 'write');
    }
    return this.writers.get(username) === true;
  }

  private async findAuthors(): Promise<string[]> {
    if (this.authors) return this.authors;
    const { env, commit: ref } = this.context;
    const { pull_request: pull, workflow_run: run } = readPayload(env.GITHUB_EVENT_PATH) as Payload;
    const commit = await this.client.ask('contents: read', (rest, common) =>
      rest.repos.getCommit({ ...common, ref, per_page: 1 }),
    );
    const users: User[] = [commit.author, commit.committer, pull?.user, run?.actor, run?.triggering_actor];
    this.authors = [env.GITHUB_ACTOR, ...users.map((user) => user?.login)].flatMap((login) => login ?? []);
    return this.authors;
  }
}
