/** Buildkite's documented rules for uploads, dependencies and concurrency groups. A test says when a job ends. */
import { randomUUID } from 'node:crypto';
import { parse } from 'yaml';
import type { Variables } from '../process.ts';
import { interpolated } from './interpolate.ts';

type State = 'waiting' | 'blocked' | 'running' | 'passed' | 'failed' | 'cancelled' | 'not run';

export interface ModelJob {
  build: Build;
  // biome-ignore lint/suspicious/noExplicitAny: whatever the pipeline holds
  step: Record<string, any>;
  key?: string;
  /** The key of the group step that it is in. */
  parent?: string;
  state: State;
  needs: { on: ModelJob | string; mayFail: boolean }[];
  unblocker?: Person;
  retries?: number;
  limit?: { group: string; limit: number; cancel_in_progress?: boolean };
}

const isOpen = ({ state }: ModelJob) => ['waiting', 'blocked', 'running'].includes(state);

export interface Person {
  id: string;
  name: string;
  email: string;
  teams?: string[];
}

function secretsOf({ secrets }: ModelJob['step']) {
  const pairs = Array.isArray(secrets) ? secrets.map((key) => [key, key]) : Object.entries(secrets);
  return pairs.map(([variable, key]) => ({ key, environment_variable: variable }));
}

/** Without `env`, nothing is interpolated. */
export function pipelineOf(text: string, env?: Variables) {
  const parsed = parse(text, { merge: true });
  const whole = Array.isArray(parsed) ? { steps: parsed } : parsed;
  return env ? interpolated(whole, env) : whole;
}

/** Groups are shared by all the builds of one organization. */
export class Organization {
  /** Oldest first, by upload. */
  readonly jobs: ModelJob[] = [];
  readonly builds: Build[] = [];

  /** Starts every job that may start, and gives them. */
  dispatch(): ModelJob[] {
    const started: ModelJob[] = [];
    for (let before = ''; before !== this.#states(); ) {
      before = this.#states();
      for (const job of this.jobs) if (job.state === 'waiting' && this.#mayStart(job)) started.push(job);
    }
    return started.filter(({ state }) => state === 'running');
  }

  #states(): string {
    return this.jobs.map(({ state }) => state).join();
  }

  #mayStart(job: ModelJob): boolean {
    const needed = job.needs.flatMap(({ on, mayFail }) => {
      const found = job.build.jobs.filter((one) => one === on || one.key === on || one.parent === on);
      if (found.length === 0) throw new Error(`No step has the key ${on}.`);
      return found.map((other) => ({ other, mayFail }));
    });
    const blocks = ({ other, mayFail }) => other.state === 'cancelled' || (!mayFail && other.state !== 'passed');
    if (needed.some((need) => !isOpen(need.other) && blocks(need))) job.state = 'not run';
    if (job.state !== 'waiting' || needed.some(({ other }) => isOpen(other))) return false;
    if (job.limit) {
      const members = this.jobs.filter((one) => isOpen(one) && one.limit?.group === job.limit?.group);
      // An older job keeps its place even while it waits for its dependencies.
      const ahead = members.filter((one, at) => one.state === 'running' || at < members.indexOf(job));
      if (ahead.length >= job.limit.limit && !job.limit.cancel_in_progress) return false;
      if (job.limit.cancel_in_progress) for (const one of ahead) one.state = 'cancelled';
    }
    job.state = 'block' in job.step ? 'blocked' : 'running';
    return true;
  }
}

export class Build {
  readonly id = randomUUID();
  readonly organization: Organization;
  readonly jobs: ModelJob[] = [];
  /** Each pipeline as the service received it. */
  // biome-ignore lint/suspicious/noExplicitAny: whatever the pipeline holds
  readonly uploads: any[] = [];
  readonly metaData = new Map<string, string>();
  readonly #keys: string[] = [];
  cancelled = false;

  constructor(organization = new Organization()) {
    this.organization = organization;
    organization.builds.push(this);
  }

  /** Whatever depends on the step that uploads, whose key is `by`, depends on the new steps too. */
  upload(text: string, env?: Variables, by?: string): void {
    const pipeline = pipelineOf(text, env);
    const added = this.#jobsOf(pipeline.steps, []);
    const waits = pipeline.steps.filter((step) => step !== 'wait' && 'wait' in step);
    const newKeys = [...waits, ...added].flatMap(({ key }) => key ?? []);
    const keys = [...this.#keys, ...newKeys];
    const bad = keys.find((key, at) => keys.indexOf(key) < at || !/^[\w:${}.,-]{1,100}$/.test(key));
    const problem =
      keys.indexOf(bad) < keys.lastIndexOf(bad) ? 'has already been used by another step in this build' : 'is invalid';
    if (bad) throw new Error(`The key "${bad}" ${problem}`);
    for (const { needs } of by ? this.jobs : []) {
      const need = needs.find(({ on }) => (typeof on === 'string' ? on : on.key) === by);
      if (need) needs.push(...added.map((on) => ({ on, mayFail: need.mayFail })));
    }
    this.#keys.push(...newKeys);
    this.uploads.push(pipeline);
    this.jobs.push(...added);
    this.organization.jobs.push(...added);
  }

  /** What `step get` tells of the step with that key or id, if there is one. */
  describe(step: string) {
    const job = this.jobs.find((one, at) => one.key === step || `${this.id}-${at}` === step);
    if (!job && !this.#keys.includes(step)) return undefined;
    const { agents = null, env = null } = job?.step ?? {};
    const rules = agents && !Array.isArray(agents) ? Object.entries(agents).map((pair) => pair.join('=')) : agents;
    return { key: job ? (job.key ?? null) : step, agents: rules, env };
  }

  /** Ends a running job. A failure is retried at once while the step's `retry.automatic` allows. */
  end(job: ModelJob, exitStatus: number): void {
    if (job.state !== 'running') return;
    job.state = exitStatus === 0 ? 'passed' : 'failed';
    if (exitStatus !== 0 && (job.retries ?? 0) < (job.step.retry?.automatic?.limit ?? 0)) this.#again(job);
  }

  mayRetry({ step, state }: ModelJob): boolean {
    const { manual = true } = step.retry ?? {};
    const isOver = state === 'failed' || state === 'cancelled' || (state === 'passed' && manual.permit_on_passed);
    return Boolean(!this.cancelled && isOver && manual !== false && manual.allowed !== false);
  }

  /** The Retry button. The jobs that the failure had kept from running wait again. */
  retry(job: ModelJob): void {
    if (!this.mayRetry(job)) throw new Error(`This job cannot be retried. ${job.step.retry?.manual?.reason ?? ''}`);
    this.#again(job);
    for (const other of this.jobs) if (other.state === 'not run') other.state = 'waiting';
  }

  #again(job: ModelJob): void {
    job.retries = (job.retries ?? 0) + 1;
    job.state = 'waiting';
  }

  /** Answers the block step that is waiting. `answers` go by the fields' labels, and land in the meta-data. */
  unblock(person: Person, answers: Record<string, string>): void {
    const job = this.jobs.find(({ state }) => state === 'blocked');
    if (!job) throw new Error('No step is blocked');
    const { allowed_teams: teams, fields = [] } = job.step;
    if (teams && !person.teams?.some((team) => teams.includes(team))) throw new Error('Not in an allowed team');
    for (const { select, text, key } of fields) {
      if (!/^[\w-]+$/.test(key)) throw new Error(`The field's key "${key}" is invalid`);
      if (answers[select ?? text]) this.metaData.set(key, answers[select ?? text]);
    }
    Object.assign(job, { state: 'passed', unblocker: person });
  }

  /** What a job is told of its build and step, and of who answered the last block step before it. */
  variablesOf(job: ModelJob): Variables {
    const person = this.jobs.slice(0, this.jobs.indexOf(job)).findLast((one) => one.unblocker)?.unblocker;
    return {
      ...job.step.env,
      BUILDKITE_BUILD_ID: this.id,
      BUILDKITE_STEP_ID: `${this.id}-${this.jobs.indexOf(job)}`,
      BUILDKITE_STEP_KEY: job.key,
      BUILDKITE_RETRY_COUNT: String(job.retries ?? 0),
      ...(job.step.image && { BUILDKITE_IMAGE: job.step.image }),
      ...(job.step.secrets && { BUILDKITE_SECRETS_CONFIG: JSON.stringify(secretsOf(job.step)) }),
      BUILDKITE_UNBLOCKER: person?.name,
      BUILDKITE_UNBLOCKER_ID: person?.id,
      BUILDKITE_UNBLOCKER_EMAIL: person?.email,
      BUILDKITE_UNBLOCKER_TEAMS: person?.teams?.join(':'),
    };
  }

  /** The step of that key, or the whole build. */
  cancel(key?: string): void {
    this.cancelled ||= key === undefined;
    for (const job of this.jobs) if (isOpen(job) && (key === undefined || job.key === key)) job.state = 'cancelled';
  }

  #jobsOf(steps, inherited: ModelJob['needs'], parent?: string): ModelJob[] {
    const jobs: ModelJob[] = [];
    let waitedFor: ModelJob['needs'] = [];
    for (const step of steps) {
      if (step === 'wait' || 'wait' in step) {
        waitedFor = jobs.map((on) => ({ on, mayFail: step.continue_on_failure === true }));
        continue;
      }
      if ('block' in step) waitedFor = jobs.map((on) => ({ on, mayFail: false }));
      const mayFail = step.allow_dependency_failure === true;
      const explicit = [step.depends_on ?? []]
        .flat()
        .map((on) => ({ on: on.step ?? on, mayFail: on.allow_failure ?? mayFail }));
      const needs = [...inherited, ...('depends_on' in step ? explicit : waitedFor)];
      const flat = step.concurrency_group && { group: step.concurrency_group, limit: step.concurrency };
      const limit = typeof step.concurrency === 'object' ? step.concurrency : flat;
      if (limit?.group.length > 200) throw new Error('The concurrency group is too long');
      if (limit && ('group' in step || 'trigger' in step)) throw new Error('Only command steps take concurrency');
      if ('group' in step) jobs.push(...this.#jobsOf(step.steps, needs, step.key));
      else jobs.push({ build: this, step, key: step.key, parent, state: 'waiting', needs, limit });
      if ('block' in step) waitedFor = jobs.slice(-1).map((on) => ({ on, mayFail: false }));
    }
    return jobs;
  }
}
