import type { Context } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import type { Sender } from '../../network/retry.ts';
import {
  type RunJob,
  type RunStatusSource,
  type RunSummary,
  secondsBetween,
  type Timestamp,
  type WaitReason,
} from '../status-types.ts';
import { BuildkiteClient, buildsUrlOf } from './client.ts';

interface Span {
  state: string;
  started_at?: Timestamp;
  finished_at?: Timestamp;
}

interface Job extends Span {
  type: string;
  name?: string;
  label?: string;
  step_key?: string;
  runnable_at?: Timestamp;
  concurrency_wait_time_ms?: number;
}

interface Build extends Span {
  number: number;
  blocked?: boolean;
  message?: string;
  web_url?: string;
  branch?: string;
  commit?: string;
  jobs?: Job[];
}

const waitsByState: Record<string, Omit<WaitReason, 'name'>> = {
  blocked: { on: 'approval', detail: 'Somebody has to unblock this step.' },
  limited: { on: 'concurrency', detail: "Its concurrency group is full. Buildkite's API does not name the group." },
  scheduled: { on: 'machine', detail: 'No agent has taken it yet.' },
  waiting: { on: 'jobs', detail: 'Earlier steps have to finish first.' },
};

const nameOf = (job: Job): string => job.name || job.label || job.step_key || job.type;

function waitOf(job: Job): WaitReason[] {
  const isTriggered = job.type === 'trigger' && job.state === 'running';
  const wait = isTriggered
    ? ({ on: 'build', detail: 'The build that it triggered is running.' } as const)
    : waitsByState[job.state];
  return wait ? [{ ...wait, name: nameOf(job) }] : [];
}

function summaryOf(build: Build, now: number): RunSummary {
  return {
    run: build.number,
    name: build.message?.split('\n')[0] ?? '',
    // A build that waits at a block step may call itself passed.
    state: build.blocked && build.state === 'passed' ? 'blocked' : build.state,
    url: build.web_url,
    branch: build.branch,
    commit: build.commit,
    started: build.started_at,
    seconds: secondsBetween(build.started_at, build.finished_at ?? now),
  };
}

function jobOf(job: Job, now: number): RunJob {
  const { state, started_at: started, finished_at: finished, concurrency_wait_time_ms: limited } = job;
  return {
    name: nameOf(job),
    state,
    started,
    seconds: secondsBetween(started, finished ?? now),
    queuedSeconds: secondsBetween(job.runnable_at, started ?? finished ?? now),
    ...(limited ? { limitedSeconds: Math.round(limited / 1000) } : {}),
  };
}

export function buildkiteRuns(context: Context, pipeline: string | undefined, sender: Sender): RunStatusSource {
  const { BUILDKITE_API_TOKEN: token, BUILDKITE_ORGANIZATION_SLUG, BUILDKITE_PIPELINE_SLUG } = context.env;
  if (!token) throw new ConfigurationError('Set BUILDKITE_API_TOKEN to a token with the scope read_builds.');
  const builds = buildsUrlOf(
    context.env,
    pipeline?.split('/') ?? [BUILDKITE_ORGANIZATION_SLUG, BUILDKITE_PIPELINE_SLUG],
  );
  if (!builds) throw new ConfigurationError('The pipeline is not known. Give "pipeline" as organization/pipeline.');
  const client = new BuildkiteClient(builds, context.env, sender);
  return {
    close: () => client.close(),
    async list({ branch, page, limit }) {
      const found = await client.builds<Build>(page, limit, branch);
      return found.map((build) => summaryOf(build, context.now()));
    },
    async read(run) {
      const build = await client.build<Build>(run);
      const now = context.now();
      const jobs = (build.jobs ?? []).filter(({ type }) => type !== 'waiter');
      const isOver = ['canceled', 'skipped', 'not_run'].includes(build.state);
      // What only follows from another wait comes last.
      const waits = (isOver ? [] : jobs.flatMap(waitOf)).sort(
        (a, b) => Number(a.on === 'jobs') - Number(b.on === 'jobs'),
      );
      return { ...summaryOf(build, now), jobs: jobs.map((job) => jobOf(job, now)), waits, notes: [] };
    },
  };
}
