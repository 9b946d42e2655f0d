/** What `plan` learns from GitHub's REST API. It only reads. */
import type { Controls } from '../../base/controls.ts';
import { ignoreMissing } from '../../network/call.ts';
import { senderFor } from '../../network/retry.ts';
import type { Descends } from '../../platforms/ancestry.ts';
import { GitHubClient, type OctokitRequest } from '../../platforms/github/client.ts';
import type { RunSubject } from '../../platforms/github/subject.ts';
import { refOf, runInfoOf } from '../group.ts';
import { compareCommits } from '../order/compare.ts';
import { type OrderedRun, rankAmong } from '../order/order.ts';
import type { NewerRun } from './arrivals.ts';

interface GroupMember {
  run_id: number;
  job_name?: string | null;
  status: string;
}

const runsAsked = 20;
/** The list starts with the latest run. After this many that are not descendants, the rest are taken to be older. */
const olderRunsAsked = 3;
const jobPages = 5;

export class GitHubRuns {
  private readonly subject: RunSubject;
  private readonly client: GitHubClient;
  private readonly id: number;
  private ownJob: Promise<string | undefined> | undefined;

  constructor(subject: RunSubject, token: string | undefined, controls: Controls) {
    this.subject = subject;
    this.id = Number(subject.context.build);
    this.client = new GitHubClient(subject.context, { token, sender: senderFor(controls, 120_000) });
  }

  close(): void {
    this.client.close();
  }

  /** Whether this job runs inside that group already: its workflow holds it, or the job that called its workflow. */
  async isInside(group: string): Promise<boolean> {
    const route = 'actions/concurrency_groups/{group}';
    const found = this.client.get<{ group_members?: GroupMember[] }>('actions: read', route, { group });
    const members = (await found.catch(ignoreMissing))?.group_members ?? [];
    const holder = members.find(({ run_id, status }) => run_id === this.id && status === 'in_progress');
    if (!holder) return false;
    return !holder.job_name || ((await this.jobName())?.startsWith(`${holder.job_name} / `) ?? false);
  }

  /** The head of the run's branch or pull request: undefined if it has not moved on, and '' if it is gone. */
  async movedTip(): Promise<string | undefined> {
    const { context } = this.subject;
    const ref = refOf(context) + (context.pullRequest ? '/head' : '');
    const answer = await this.client
      .ask('contents: read', (rest, common) => rest.git.getRef({ ...common, ref }))
      .catch(ignoreMissing);
    const tip = answer?.object.sha ?? '';
    return tip === context.commit ? undefined : tip;
  }

  /**
   * A run of a descendant that has got as far as this one. A commit that failed before that, that is still on its way,
   * or that started no run does not count: skipping this run for it could leave nothing deployed.
   */
  async newerRun(descends: Descends): Promise<NewerRun | undefined> {
    const { context, source, branch, upstream } = this.subject;
    const read = <T>(send: OctokitRequest<T>): Promise<T> => this.client.ask('actions: read', send);
    const workflow_id =
      upstream ??
      (await read((rest, common) => rest.actions.getWorkflowRun({ ...common, run_id: this.id }))).workflow_id;
    const { workflow_runs: runs } = await read((rest, common) =>
      rest.actions.listWorkflowRuns({ ...common, workflow_id, branch, per_page: runsAsked }),
    );
    const rivals = runs.filter(
      (run) =>
        run.head_sha !== context.commit &&
        run.head_repository?.full_name === source &&
        (upstream !== undefined || run.event.startsWith('pull_request') === (context.pullRequest !== undefined)),
    );
    const info = runInfoOf(context);
    const own: OrderedRun = { ...info, place: 2, behind: [], state: 'asking', mode: 'queued', stale: 'skip' };
    let older = 0;
    for (const run of rivals) {
      // The commits are compared first, as finding out how far a run has got takes more requests.
      const title = `${run.name} #${run.run_number}`;
      const rival: OrderedRun = { ...own, title, url: run.html_url, commit: run.head_sha, place: 1, state: 'passed' };
      const compared = await compareCommits(own, [rival], descends);
      if (!rankAmong(compared.own, compared.others).descendant) {
        older++;
        if (older === olderRunsAsked) break;
        continue;
      }
      const name = upstream === undefined ? await this.jobName() : undefined;
      const hasArrived = name === undefined ? run.conclusion === 'success' : await this.hasReached(run.id, name);
      if (hasArrived) return rival;
    }
    return undefined;
  }

  private async hasReached(run: number, name: string): Promise<boolean> {
    const jobs = await this.jobsOf(run);
    return jobs.some((job) => job.name === name && (job.status === 'in_progress' || job.conclusion === 'success'));
  }

  /** The API knows jobs by their display names, which a job is not told. */
  private jobName(): Promise<string | undefined> {
    const { env, job } = this.subject.context;
    this.ownJob ??= this.jobsOf(this.id).then((jobs) => {
      const own = jobs.find(({ status, runner_name }) => status === 'in_progress' && runner_name === env.RUNNER_NAME);
      return (own ?? jobs.find(({ name }) => name.split(' / ').at(-1) === job))?.name;
    });
    return this.ownJob;
  }

  private jobsOf(run_id: number) {
    return this.client.list('actions: read', (rest) => rest.actions.listJobsForWorkflowRun, { run_id }, jobPages);
  }
}
