import type { Context } from '../../base/context.ts';
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { ignoreMissing, ServiceError } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import type { RunJob, RunStatusSource, RunSummary, Timed, Timestamp, WaitReason } from '../status-types.ts';
import { secondsBetween } from '../status-types.ts';
import { GitHubClient, isOnGitHub, pageSize } from './client.ts';

interface ApiStep {
  name: string;
  status: string;
  conclusion?: string | null;
  started_at?: Timestamp;
  completed_at?: Timestamp;
}

interface ApiJob extends ApiStep {
  created_at?: Timestamp;
  labels?: string[];
  steps?: ApiStep[];
}

interface ApiRun extends ApiStep {
  id: number;
  html_url?: string;
  head_branch?: string | null;
  head_sha?: string;
  run_started_at?: Timestamp;
  updated_at?: Timestamp;
}

interface ApiDeployment {
  environment: { name: string };
  wait_timer?: number;
  reviewers?: { reviewer?: { login?: string; slug?: string } }[];
}

interface ApiGroup {
  group_name: string;
  group_members?: { run_id: number; job_name?: string; status: string }[];
}

type Get = <T>(path: string, parameters?: object) => Promise<T>;

const maxJobPages = 10;
const maxGroups = 10;
const unstarted = ['requested', 'queued', 'pending', 'waiting'];

function timedOf({ name, status, conclusion, started_at, completed_at }: ApiStep, now: number): Timed {
  // GitHub gives a job a starting time while it is still queued.
  const started = unstarted.includes(status) ? undefined : started_at;
  const seconds = secondsBetween(started, status === 'completed' ? completed_at : now);
  return { name, state: conclusion ?? status, started, seconds };
}

function summaryOf(run: ApiRun, now: number): RunSummary {
  const timed = timedOf({ ...run, started_at: run.run_started_at, completed_at: run.updated_at }, now);
  const seconds = timed.seconds ?? (run.status === 'completed' ? undefined : secondsBetween(run.run_started_at, now));
  return { run: run.id, ...timed, seconds, url: run.html_url, branch: run.head_branch, commit: run.head_sha };
}

function jobOf(job: ApiJob, now: number): RunJob {
  const timed = timedOf(job, now);
  const queuedSeconds = secondsBetween(job.created_at, timed.started ?? job.completed_at ?? now);
  return { ...timed, queuedSeconds, steps: (job.steps ?? []).map((step) => timedOf(step, now)) };
}

async function approvalsOf(get: Get, run: number): Promise<WaitReason[]> {
  const pending = await get<ApiDeployment[]>(`runs/${run}/pending_deployments`);
  return pending.map(({ environment, wait_timer, reviewers = [] }) => {
    const names = reviewers.flatMap(({ reviewer }) => reviewer?.login ?? reviewer?.slug ?? []);
    const rules: string[] = [];
    if (names.length > 0) rules.push(`a review by ${names.join(' or ')}`);
    if (wait_timer) rules.push(`a wait of ${wait_timer} minutes`);
    const detail = `The environment asks for ${rules.join(' and ') || 'its protection rules to pass'}.`;
    return { on: 'approval', name: environment.name, detail };
  });
}

async function groupsOf(get: Get, run: number): Promise<WaitReason[]> {
  const listed = await get<{ concurrency_groups: ApiGroup[] }>(`runs/${run}/concurrency_groups`);
  const waits: WaitReason[] = [];
  for (const { group_name: name } of listed.concurrency_groups.slice(0, maxGroups)) {
    const group = await get<ApiGroup>('concurrency_groups/{name}', { name }).catch(ignoreMissing);
    const members = group?.group_members ?? [];
    const place = members.findIndex(({ run_id, status }) => run_id === run && status === 'pending');
    if (place < 0) continue;
    const holder = members.find(({ status }) => status === 'in_progress');
    const job = holder?.job_name ? ` (job ${holder.job_name})` : '';
    const held = holder ? `Run ${holder.run_id}${job}` : 'Nobody';
    const ahead = members.slice(0, place).filter(({ status }) => status === 'pending').length;
    waits.push({ on: 'concurrency', name, detail: `${held} holds the group. Waiting ahead of this run: ${ahead}.` });
  }
  return waits;
}

function waitOf({ name, status, labels = [] }: ApiJob): WaitReason[] {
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
      const { workflow_runs } = await get<{ workflow_runs: ApiRun[] }>('runs', { branch, page, per_page: limit });
      return workflow_runs.map((run) => summaryOf(run, context.now()));
    },
    async read(id) {
      const run = await get<ApiRun>(`runs/${id}`);
      const jobs: ApiJob[] = await client.list(
        'actions: read',
        (rest) => rest.actions.listJobsForWorkflowRun,
        { run_id: id },
        maxJobPages,
      );
      const notes = jobs.length === maxJobPages * pageSize ? [`Only the first ${jobs.length} jobs were read.`] : [];
      // Not every GitHub server has these endpoints, so a failure only adds a note.
      const optional = (what: string, waits: Promise<WaitReason[]>): Promise<WaitReason[]> =>
        waits.catch((error: unknown) => {
          if (!(error instanceof ServiceError)) throw error;
          notes.push(`${what} could not be read: ${messageOf(error)}.`);
          return [];
        });
      const lookups: Promise<WaitReason[]>[] = [];
      if (run.status !== 'completed') {
        lookups.push(optional('Pending approvals', approvalsOf(get, id)));
        lookups.push(optional('Concurrency groups', groupsOf(get, id)));
      }
      const runWaits = (await Promise.all(lookups)).flat();
      const now = context.now();
      const waits = [...runWaits, ...jobs.flatMap(waitOf)];
      return { ...summaryOf(run, now), jobs: jobs.map((job) => jobOf(job, now)), waits, notes };
    },
  };
}
