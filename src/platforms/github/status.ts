import type { Context } from '../../base/context.ts';
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { ignoreMissing, ServiceError } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import {
  type RunJob,
  type RunStatusSource,
  type RunSummary,
  secondsBetween,
  type Timed,
  type Timestamp,
  type WaitReason,
} from '../status-types.ts';
import { GitHubClient, isOnGitHub, pageSize } from './client.ts';

interface Step {
  name: string;
  status: string;
  conclusion?: string | null;
  started_at?: Timestamp;
  completed_at?: Timestamp;
}

interface Job extends Step {
  created_at?: Timestamp;
  labels?: string[];
  steps?: Step[];
}

interface Run extends Step {
  id: number;
  html_url?: string;
  head_branch?: string | null;
  head_sha?: string;
  run_started_at?: Timestamp;
  updated_at?: Timestamp;
}

interface Deployment {
  environment: { name: string };
  wait_timer?: number;
  reviewers?: { reviewer?: { login?: string; slug?: string } }[];
}

interface Group {
  group_name: string;
  group_members?: { run_id: number; job_name?: string; status: string }[];
}

type Get = <T>(path: string, parameters?: object) => Promise<T>;

const jobPages = 10;
const groupsAsked = 10;
const unstarted = ['requested', 'queued', 'pending', 'waiting'];

function timedOf({ name, status, conclusion, started_at, completed_at }: Step, now: number): Timed {
  // GitHub gives a job a starting time while it is still queued.
  const started = unstarted.includes(status) ? undefined : started_at;
  const seconds = secondsBetween(started, status === 'completed' ? completed_at : now);
  return { name, state: conclusion ?? status, started, seconds };
}

function summaryOf(run: Run, now: number): RunSummary {
  const timed = timedOf({ ...run, started_at: run.run_started_at, completed_at: run.updated_at }, now);
  const seconds = timed.seconds ?? (run.status === 'completed' ? undefined : secondsBetween(run.run_started_at, now));
  return { run: run.id, ...timed, seconds, url: run.html_url, branch: run.head_branch, commit: run.head_sha };
}

function jobOf(job: Job, now: number): RunJob {
  const timed = timedOf(job, now);
  const queuedSeconds = secondsBetween(job.created_at, timed.started ?? job.completed_at ?? now);
  return { ...timed, queuedSeconds, steps: (job.steps ?? []).map((step) => timedOf(step, now)) };
}

async function approvalsOf(get: Get, run: number): Promise<WaitReason[]> {
  const pending = await get<Deployment[]>(`runs/${run}/pending_deployments`);
  return pending.map(({ environment, wait_timer, reviewers = [] }) => {
    const names = reviewers.flatMap(({ reviewer }) => reviewer?.login ?? reviewer?.slug ?? []);
    const rules = [
      names.length > 0 && `a review by ${names.join(' or ')}`,
      wait_timer && `a wait of ${wait_timer} minutes`,
    ];
    const detail = `The environment asks for ${rules.filter(Boolean).join(' and ') || 'its protection rules to pass'}.`;
    return { on: 'approval', name: environment.name, detail };
  });
}

async function groupsOf(get: Get, run: number): Promise<WaitReason[]> {
  const { concurrency_groups: groups } = await get<{ concurrency_groups: Group[] }>(`runs/${run}/concurrency_groups`);
  const waits: WaitReason[] = [];
  for (const { group_name: name } of groups.slice(0, groupsAsked)) {
    const group = await get<Group>('concurrency_groups/{name}', { name }).catch(ignoreMissing);
    const members = group?.group_members ?? [];
    const place = members.findIndex(({ run_id, status }) => run_id === run && status === 'pending');
    if (place < 0) continue;
    const holder = members.find(({ status }) => status === 'in_progress');
    const held = holder ? `Run ${holder.run_id}${holder.job_name ? ` (job ${holder.job_name})` : ''}` : 'Nobody';
    const ahead = members.slice(0, place).filter(({ status }) => status === 'pending').length;
    waits.push({ on: 'concurrency', name, detail: `${held} holds the group. Waiting ahead of this run: ${ahead}.` });
  }
  return waits;
}

function waitOf({ name, status, labels = [] }: Job): WaitReason[] {
  if (status === 'pending') return [{ on: 'concurrency', name, detail: "The job's concurrency group is held." }];
  if (status === 'waiting') return [{ on: 'approval', name, detail: "The job's environment has not let it start." }];
  if (status !== 'queued') return [];
  return [{ on: 'machine', name, detail: `No runner has taken it yet. It asks for: ${labels.join(', ') || 'any'}.` }];
}

export function githubRuns(context: Context, token: string | undefined, sender: Sender): RunStatusSource {
  if (!isOnGitHub(context)) {
    throw new ConfigurationError(
      'This is no clone of a repository on GitHub. Start in one, or give a Buildkite "pipeline".',
    );
  }
  const client = new GitHubClient(context, { token, sender });
  const get: Get = (path, parameters) => client.get('actions: read', `actions/${path}`, parameters);
  return {
    close: () => client.close(),
    async list({ branch, page, limit }) {
      const { workflow_runs } = await get<{ workflow_runs: Run[] }>('runs', { branch, page, per_page: limit });
      return workflow_runs.map((run) => summaryOf(run, context.now()));
    },
    async read(id) {
      const run = await get<Run>(`runs/${id}`);
      const jobs: Job[] = await client.list(
        'actions: read',
        (rest) => rest.actions.listJobsForWorkflowRun,
        { run_id: id },
        jobPages,
      );
      const notes = jobs.length === jobPages * pageSize ? [`Only the first ${jobs.length} jobs were read.`] : [];
      // Not every server has these.
      const attempt = (what: string, waits: Promise<WaitReason[]>): Promise<WaitReason[]> =>
        waits.catch((error: unknown) => {
          if (!(error instanceof ServiceError)) throw error;
          notes.push(`${what} could not be read: ${messageOf(error)}.`);
          return [];
        });
      const held =
        run.status === 'completed'
          ? []
          : await Promise.all([
              attempt('Pending approvals', approvalsOf(get, id)),
              attempt('Concurrency groups', groupsOf(get, id)),
            ]);
      const now = context.now();
      const waits = [...held.flat(), ...jobs.flatMap(waitOf)];
      return { ...summaryOf(run, now), jobs: jobs.map((job) => jobOf(job, now)), waits, notes };
    },
  };
}
