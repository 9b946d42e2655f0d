/** One pipeline on Buildkite, with a line of commits. Any of its jobs runs through the hooks or in this process. */
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultsOf, parseOptions, refuserFor } from '../../src/options/parse-options.ts';
import { type ApprovalSettings, approvalOptions } from '../../src/options/tables/approval-options.ts';
import { parsePlan } from '../../src/options/tables/plan-options.ts';
import type { BuildkiteJob } from '../../src/platforms/buildkite/job.ts';
import { readPipeline } from '../../src/platforms/buildkite/pipeline-file.ts';
import { readContext } from '../../src/platforms/read-context.ts';
import { openGate, tallyGate } from '../../src/runs/approval/buildkite/gate.ts';
import { planOnBuildkite, successorOf } from '../../src/runs/groups/buildkite.ts';
import { Build, type ModelJob, Organization, pipelineOf } from '../stand-ins/agent/build.ts';
import { Agent, type AgentOptions, otherPlugin, pitlane, type Step } from '../stand-ins/agent/index.ts';
import { cleanEnvironment } from '../support/command.ts';
import { commit, git } from '../support/git.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { buildkiteJob } from './buildkite-job.ts';

export const source = 'github.com/OWNER/pitlane#v1.0.0';
export const stepWith = (options, more = {}) => ({ command: 'exit 0', plugins: [{ [source]: options }], ...more });
export const approver = { id: 'id-first', name: 'first', email: 'first@example.test' };

/** A clone with six commits in a line, oldest first. It has no remote, which a gate without a store would ask. */
export function cloneWithCommits() {
  const clone = scratch();
  git(clone, 'init');
  return { clone, commits: Array.from({ length: 6 }, () => commit(clone, {})) };
}

const pluginsOf = ({ step }: ModelJob) => (step.plugins ?? []).flatMap(Object.entries);

/** What the plugin's hooks do with one entry's options. Says whether the job may go on. */
async function perform({ plan, approve }, job: BuildkiteJob, build: Build): Promise<boolean> {
  const { context } = job;
  const stepAside = () => Boolean(build.cancel());
  if (plan) {
    const settings = parsePlan(plan, { front: 'plugin' });
    if (settings.admit) return (await successorOf(settings.admit, context, {})) ? stepAside() : true;
    const pipeline = await readPipeline(plan.steps, '/', refuserFor('steps', { front: 'plugin' }));
    return (await planOnBuildkite(settings, pipeline, job)).status === 'skipped' ? stepAside() : true;
  }
  const given = parseOptions(approvalOptions, approve, { front: 'plugin' });
  const settings = { ...defaultsOf(approvalOptions, 'plugin'), ...given } as ApprovalSettings;
  const { report } = await (given.tally
    ? tallyGate(given.tally, undefined, job)
    : openGate(settings, JSON.stringify(pipelineOf(readFileSync(approve.steps, 'utf8'))), job));
  return report.status === 'superseded' ? stepAside() : ['pending', 'approved'].includes(report.status);
}

interface Hooks extends AgentOptions, Pick<Step, 'trouble'> {
  /** The folder of another release of the plugin. */
  release?: string;
}

export class Site {
  readonly organization = new Organization();
  readonly store = scratch();
  readonly #clone: string;
  readonly #commits: string[];
  readonly #variables = new Map<Build, Record<string, string>>();

  constructor({ clone, commits } = { clone: scratch(), commits: [] as string[] }) {
    this.#clone = clone;
    this.#commits = commits;
  }

  /** The path of a new pipeline file. */
  file(...steps: unknown[]): string {
    return join(writeTree(scratch(), { 'steps.yml': JSON.stringify({ steps }) }), 'steps.yml');
  }

  /** A build of the commit with that number. */
  start(steps: unknown[], commit = 0, env = {}): Build {
    const build = new Build(this.organization);
    const number = this.organization.builds.length;
    this.#variables.set(build, {
      BUILDKITE_COMMIT: this.#commits[commit] ?? '',
      BUILDKITE_BUILD_NUMBER: String(number),
      BUILDKITE_BUILD_URL: `https://buildkite.example.test/builds/${number}`,
      ...env,
    });
    build.upload(JSON.stringify({ steps }));
    return build;
  }

  commitOf(build: Build): number {
    return this.#commits.indexOf(this.#variables.get(build).BUILDKITE_COMMIT);
  }

  /** The jobs that have an agent, after any that may start have started. */
  running(build?: Build): ModelJob[] {
    this.organization.dispatch();
    return (build ?? this.organization).jobs.filter(({ state }) => state === 'running');
  }

  /** Runs the job's plugins, and says whether its command would run or has passed. It does not end the job. */
  async inProcess(job: ModelJob, wrap = (given: BuildkiteJob) => given): Promise<boolean> {
    const env = { ...cleanEnvironment(this.#clone), ...this.#variablesOf(job) };
    const context = await readContext({ env, cwd: this.#clone });
    const options = pluginsOf(job).find(([name]) => name === source)?.[1];
    return !options || perform(options, wrap(buildkiteJob(job.build, context, { source })), job.build);
  }

  /** Runs the job through the hooks, and ends it. */
  async throughHooks(job: ModelJob, { release, trouble, ...agent }: Hooks = {}) {
    const plugins = pluginsOf(job).map(([name, options]) =>
      name === source ? pitlane(options, release) : otherPlugin({}),
    );
    const step = { plugins, build: job.build, checkout: this.#clone, env: this.#variablesOf(job), trouble };
    const result = await new Agent(agent).run(step);
    job.build.end(job, result.exitStatus);
    return result;
  }

  /** Runs pitlane's own jobs, until only the user's commands are running. Gives those, as `2 deploy`. */
  async settle(
    run = async (job: ModelJob): Promise<unknown> => job.build.end(job, (await this.inProcess(job)) ? 0 : 1),
  ) {
    for (;;) {
      const job = this.running().find(({ step }) => step.command === 'exit 0');
      if (!job) break;
      await run(job);
    }
    return this.running().map(({ build, step }) => `${this.organization.builds.indexOf(build) + 1} ${step.command}`);
  }

  #variablesOf(job: ModelJob) {
    return {
      BUILDKITE: 'true',
      BUILDKITE_REPO: 'git@github.com:octo/app.git',
      BUILDKITE_PIPELINE_SLUG: 'app',
      BUILDKITE_BRANCH: 'main',
      BUILDKITE_JOB_ID: randomUUID(),
      BUILDKITE_LABEL: job.step.label ?? 'Job',
      BUILDKITE_COMMAND: job.step.command,
      BUILDKITE_PLUGINS: JSON.stringify(job.step.plugins ?? []),
      ...this.#variables.get(job.build),
      ...job.build.variablesOf(job),
    };
  }
}
