import type { Context } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import type { Sender } from '../../network/retry.ts';
import type { RunJob, RunStatusSource, RunSummary, Timestamp, WaitReason } from '../status-types.ts';
import { secondsBetween } from '../status-types.ts';
import { BuildkiteClient, buildsUrlOf } from './client.ts';

interface ApiTimes {
  state: string;
  started_at?: Timestamp;
  finished_at?: Timestamp;
}

interface ApiJob extends ApiTimes {
  type: string;
  name?: string;
  label?: string;
  step_key?: string;
  runnable_at?: Timestamp;
  concurrency_wait_time_ms?: number;
}

interface ApiBuild extends ApiTimes {
  number: number;
  blocked?: boolean;
  message?: string;
  web_url?: string;
  branch?: string;
  commit?: string;
  jobs?: ApiJob[];
}

const waitsByState: Record<string, Omit<WaitReason, 'name'>> = {
  blocked: { on: 'approval', detail: 'Somebody has to unblock this step.' },
  limited: { on: 'concurrency', detail: "Its concurrency group is full. Buildkite's API does not name the group." },
  scheduled: { on: 'machine', detail: 'No agent has taken it yet.' },
  waiting: { on: 'jobs', detail: 'Earlier steps have to finish first.' },
};

const nameOf = (job: ApiJob): string => job.name || job.label || job.step_key || job.type;

function waitOf(job: ApiJob): WaitReason[] {
  if (job.type === 'trigger' && job.state === 'running') {
    return [{ on: 'build', detail: 'The build that it triggered is running.', name: nameOf(job) }];
  }
  const wait = waitsByState[job.state];
  return wait ? [{ ...wait, name: nameOf(job) }] : [];
}

function summaryOf(build: ApiBuild, now: number): RunSummary {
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

function jobOf(job: ApiJob, now: number): RunJob {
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
  const slugs = pipeline?.split('/') ?? [BUILDKITE_ORGANIZATION_SLUG, BUILDKITE_PIPELINE_SLUG];
  const builds = buildsUrlOf(context.env, slugs);
  if (!builds) throw new ConfigurationError('The pipeline is not known. Give "pipeline" as organization/pipeline.');
  const client = new BuildkiteClient(builds, context.env, sender);
  return {
    close: () => client.close(),
    async list({ branch, page, limit }) {
      const found = await client.builds<ApiBuild>(page, limit, branch);
      return found.map((build) => summaryOf(build, context.now()));
    },
    async read(run) {
      const build = await client.build<ApiBuild>(run);
      const now = context.now();
      const jobs = (build.jobs ?? []).filter(({ type }) => type !== 'waiter');
      const isOver = ['canceled', 'skipped', 'not_run'].includes(build.state);
      const waits = isOver ? [] : jobs.flatMap(waitOf);
      // A job that only waits for earlier jobs explains the least, so it comes last.
      waits.sort((a, b) => Number(a.on === 'jobs') - Number(b.on === 'jobs'));
      return { ...summaryOf(build, now), jobs: jobs.map((job) => jobOf(job, now)), waits, notes: [] };
    },
  };
}
