/** What both sources of votes on GitHub share: who asks, who may answer, and how the API is asked. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { readPayload } from '../../context/github.ts';
import { messageOf } from '../../errors.ts';
import { ServiceError, troubleOf } from '../../network/call.ts';
import { GitHubApi, type Send } from '../../network/github-api.ts';
import { Http } from '../../network/http.ts';
import { unlessMissing } from '../../network/missing.ts';
import type { ApprovalSettings } from '../../options/approval-options.ts';
import type { ApprovalReport } from '../../report/approval.ts';
import { formatDuration } from '../../report/units.ts';
import { type Ancestry, ancestryFor } from '../order/ancestry.ts';
import { stall, systemClock, within } from '../queue/line.ts';
import { notify } from './slack.ts';
import { type Tally, tally, type Vote } from './tally.ts';

type User = { login?: string; type?: string } | null | undefined;

interface Payload {
  pull_request?: { user?: User };
  workflow_run?: { actor?: User; triggering_actor?: User };
}

const pageSize = 100;
const fold = (login: string): string => login.toLowerCase().replace(/^@/, '');

/** A 401 in the middle of a wait says nothing about the request, and GitHub gives some by mistake. */
const passes = (error: unknown): boolean =>
  troubleOf(error) === 'transient' || troubleOf(error) === 'throttled' || /answered 401/.test(messageOf(error));

export class GitHubGate {
  readonly settings: ApprovalSettings;
  readonly context: Context;
  readonly controls: Controls;
  /** Names the gate among all runs that share it. */
  readonly group: string;
  readonly warnings: string[] = [];
  readonly ancestry: Ancestry;
  signal: AbortSignal;
  private readonly http: Http;
  private readonly api: GitHubApi;
  private readonly writers = new Map<string, boolean>();
  private authors: string[] | undefined;
  private hasBeenAnswered = false;

  constructor(settings: ApprovalSettings, group: string, context: Context, controls: Controls) {
    this.settings = settings;
    this.group = group;
    this.context = context;
    this.controls = controls;
    this.signal = controls.signal ?? new AbortController().signal;
    this.ancestry = ancestryFor(context, settings.token, controls);
    this.http = new Http(context.env);
    this.api = new GitHubApi(context, settings.token, this.http, true);
  }

  close(): void {
    this.http.close();
    this.ancestry.close();
  }

  /** One try, since a write that is repeated blindly may take effect twice. A read is conditional. */
  async ask<T>(permission: string, send: Send<{ data: T }>): Promise<T> {
    const late = new ServiceError('transient', 'GitHub does not answer');
    const answer = await within(systemClock, stall, late, this.signal, (signal) =>
      this.api[permission.endsWith('read') ? 'poll' : 'request'](permission, { signal }, send),
    );
    this.hasBeenAnswered = true;
    return answer.data;
  }

  async list<T>(permission: string, send: (page: { page: number; per_page: number }) => Send<{ data: T[] }>) {
    const all: T[] = [];
    for (let page = 1; ; page++) {
      const items = await this.ask(permission, send({ page, per_page: pageSize }));
      all.push(...items);
      if (items.length < pageSize) return all;
    }
  }

  /** Starts `round` again after trouble that may pass, for `patience` milliseconds. Trouble never decides anything. */
  async insist<T>(patience: number, round: () => Promise<T>): Promise<T> {
    const deadline = performance.now() + Math.max(patience, 60_000);
    for (let failures = 0; ; failures++) {
      try {
        return await round();
      } catch (error) {
        this.signal.throwIfAborted();
        if (!passes(error) || (troubleOf(error) === 'denied' && !this.hasBeenAnswered)) throw error;
        const pause = (error as ServiceError).retryAfter || Math.min(250 * 2 ** failures, 60_000);
        if (performance.now() + pause > deadline) throw error;
        if (pause >= 2000) this.controls.onNotice?.(`Trying again in ${formatDuration(pause)}: ${messageOf(error)}.`);
        await systemClock.sleep(pause, this.signal);
      }
    }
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
    const rerunner = fold(this.context.env.GITHUB_TRIGGERING_ACTOR ?? '');
    // Starting a re-run must not be a way to take a decision back.
    const decided = [...settled, ...votes.filter((vote) => vote.decision === 'reject').map((vote) => vote.person)];
    const authors = selfApproval ? [] : await this.findAuthors();
    const all = decided.map(fold).includes(rerunner) ? authors : [...authors, rerunner];
    const counting = tally({ ...request, required, selfApproval, authors: all }, votes, Date.now());
    const onlyReran = !authors.map(fold).includes(rerunner);
    for (const one of counting.ignored) {
      if (onlyReran && fold(one.vote.person) === rerunner && one.why.includes('self-approval'))
        one.why = 'they started this re-run; it counts in one that someone else starts';
    }
    return counting;
  }

  report(facts: Pick<ApprovalReport, 'status'> & Partial<ApprovalReport>): ApprovalReport {
    const { name, required, message } = this.settings;
    const approvers = (facts.counted ?? []).filter((vote) => vote.decision === 'approve').map((vote) => vote.name);
    return { name, required, message, counted: [], ignored: [], ...facts, approvers };
  }

  /** `run` is the one whose request it is, if not this one. */
  async tell(report: ApprovalReport, run?: { run: string; commit: string; number: string; branch: string }) {
    const { context } = this;
    const about = run && {
      ...context,
      build: run.run,
      buildNumber: run.number,
      commit: run.commit,
      branch: run.branch,
    };
    const event = run ? { ...report, message: undefined } : report;
    const warning = await notify(this.settings.slackWebhook, event, about ?? context);
    if (warning) this.warnings.push(warning);
  }

  private async permits(username: string): Promise<boolean> {
    const { approvers } = this.settings;
    if (approvers.length > 0) return approvers.map(fold).includes(fold(username));
    if (!this.writers.has(username)) {
      const access = await this.ask('metadata: read', (rest, common) =>
        rest.repos.getCollaboratorPermissionLevel({ ...common, username }),
      ).catch(unlessMissing);
      this.writers.set(username, access?.permission === 'admin' || access?.permission === 'write');
    }
    return this.writers.get(username) === true;
  }

  private async findAuthors(): Promise<string[]> {
    if (this.authors) return this.authors;
    const { env, commit: ref } = this.context;
    const { pull_request: pull, workflow_run: run } = readPayload(env.GITHUB_EVENT_PATH) as Payload;
    const commit = await this.ask('contents: read', (rest, common) =>
      rest.repos.getCommit({ ...common, ref, per_page: 1 }),
    );
    const users: User[] = [commit.author, commit.committer, pull?.user, run?.actor, run?.triggering_actor];
    this.authors = [env.GITHUB_ACTOR, ...users.map((user) => user?.login)].flatMap((login) => login ?? []);
    return this.authors;
  }
}
