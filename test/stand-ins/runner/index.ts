import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';
import { scratch } from '../../support/trees.ts';
import type { GitHub } from '../github/index.ts';
import { admit, type Run } from '../github/run.ts';
import type { Started, Variables } from '../process.ts';
import { type Contexts, holds, interpolate, type JobStatus } from './expressions.ts';
import { type StepResult, startStep } from './step.ts';

export type { StepResult };

export interface JobOptions extends Run {
  /** Without it, the job has no cache service and no token. */
  github?: GitHub;
  /** Each is a new, empty folder unless given. */
  workspace?: string;
  home?: string;
  /** The Node that runs actions. Else the one that runs the tests. */
  node?: string;
  matrix?: Record<string, unknown>;
  /** Laid over the event's payload. */
  payload?: Record<string, unknown>;
  /** Laid over everything that the runner sets. `undefined` removes a variable. */
  env?: Variables;
  /** Hears the log as it is written. */
  onLine?(line: string): void;
}

/** A `with:` block. Like an expression, a function is evaluated again for the post step. Lists become lines. */
export type Inputs = Record<string, string | number | boolean | string[] | (() => string)>;

interface Manifest {
  inputs?: Record<string, { default?: unknown; deprecationMessage?: string }>;
  runs: { using: string; main: string; post?: string; 'post-if'?: string };
}

interface Use {
  directory: string;
  manifest: Manifest;
  inputs: Inputs;
  state: Record<string, string>;
}

const REPOSITORY_ROOT = resolve(import.meta.dirname, '../../..');
const CANCEL_SIGNALS = [
  ['SIGINT', 0],
  ['SIGTERM', 7500],
  ['SIGKILL', 10_000],
] as const;

/**
 * One job on GitHub's runner. A step runs when it is called, as under `if: always()`.
 *
 *     const job = new Job({ github, ref: 'refs/pull/7/merge' });
 *     const { outputs } = await job.uses('.', { path: 'node_modules', key: 'npm-1' });
 *     const [post] = await job.finish();
 */
export class Job {
  readonly workspace: string;
  readonly home: string;
  readonly temp = scratch();
  readonly masks = new Set<string>();
  /** A failed step sets this. So may a test, for a build that fails or for `continue-on-error`. */
  status: JobStatus = 'success';

  readonly #options: JobOptions;
  readonly #token: string;
  readonly #env: Variables;
  readonly #posts: Use[] = [];
  #running?: Started;

  constructor(options: JobOptions = {}) {
    this.#options = options;
    this.workspace = options.workspace ?? scratch();
    this.home = options.home ?? scratch();
    this.#token = options.github?.token() ?? '';
    this.#env = this.#describeRun();
    for (const secret of [this.#token, this.#env.ACTIONS_RUNTIME_TOKEN]) if (secret) this.masks.add(secret);
  }

  /** Runs the action in a folder of this repository, such as `.` or `action/restore`, or at an absolute path. */
  async uses(action: string, inputs: Inputs = {}): Promise<StepResult> {
    const directory = resolve(REPOSITORY_ROOT, action);
    const manifest: Manifest = parse(readFileSync(join(directory, 'action.yml'), 'utf8'));
    if (!/^node\d+$/.test(manifest.runs.using)) throw new Error(`This runner cannot run ${manifest.runs.using}.`);
    const use = { directory, manifest, inputs, state: {} };
    if (manifest.runs.post) this.#posts.unshift(use);
    const result = await this.#runAction(use, manifest.runs.main);
    use.state = result.state;
    return result;
  }

  /** A `run:` step. It is not told of the cache service. */
  run(script: string): Promise<StepResult> {
    const visible = Object.entries(this.#env).filter(([name]) => !name.startsWith('ACTIONS_'));
    return this.#runStep(['sh', '-e', '-c', script], Object.fromEntries(visible));
  }

  /** Runs the post steps whose `post-if` holds, last first, and gives their results in that order. */
  async finish(): Promise<StepResult[]> {
    const results: StepResult[] = [];
    for (const use of this.#posts.splice(0)) {
      const { post = '', 'post-if': condition = 'always()' } = use.manifest.runs;
      if (holds(condition, this.#contexts())) results.push(await this.#runAction(use, post));
    }
    return results;
  }

  /** Cancels the job, and stops the step that is running as the runner would. */
  cancel(): void {
    this.status = 'cancelled';
    const step = this.#running;
    if (!step) return;
    for (const [name, delay] of CANCEL_SIGNALS) {
      const timer = setTimeout(() => step.signal(name, { group: name === 'SIGKILL' }), delay);
      void step.exited.then(() => clearTimeout(timer));
    }
  }

  /** Ends the step that is running at once, as the kernel does when memory runs out. */
  kill(): void {
    this.#running?.signal('SIGKILL');
  }

  #runAction({ directory, manifest, inputs, state }: Use, script: string): Promise<StepResult> {
    const env = { ...this.#env };
    const defaults = Object.entries(manifest.inputs ?? {}).map(([name, input]) => [name, input.default ?? ''] as const);
    for (const [name, given] of [...defaults, ...Object.entries(inputs)]) {
      const text = typeof given === 'function' ? given() : [given].flat().join('\n');
      env[`INPUT_${name.replaceAll(' ', '_').toUpperCase()}`] = interpolate(text, this.#contexts());
    }
    for (const [name, value] of Object.entries(state)) env[`STATE_${name}`] = value;
    // As the runner does, it leaves a `..` in the script's path.
    return this.#runStep([this.#options.node ?? process.execPath, `${directory}/${script}`], env);
  }

  async #runStep(argv: string[], env: Variables): Promise<StepResult> {
    const { workspace: cwd, temp, masks } = this;
    const step = startStep(argv, { cwd, temp, env, masks, onLine: this.#options.onLine });
    this.#running = step;
    const result = await step.result;
    this.#running = undefined;
    Object.assign(this.#env, result.exported);
    if (result.exitCode !== 0 && this.status === 'success') this.status = 'failure';
    return result;
  }

  #contexts(): Contexts {
    const variables = Object.entries(this.#env).filter(([name]) => name.startsWith('GITHUB_'));
    const github = Object.fromEntries(variables.map(([name, value]) => [name.slice(7).toLowerCase(), value]));
    return {
      github: { ...github, token: this.#token },
      job: { status: this.status },
      matrix: this.#options.matrix ?? null,
      runner: { os: this.#env.RUNNER_OS, arch: this.#env.RUNNER_ARCH, temp: this.temp },
    };
  }

  #describeRun(): Variables {
    const { github, defaultBranch = 'main', payload, env } = this.#options;
    const { ref, event, base } = admit(this.#options, defaultBranch);
    const number = Number(/^refs\/pull\/(\d+)/.exec(ref)?.[1]);
    const head = number ? `topic-${number}` : '';
    const eventPath = join(this.temp, 'event.json');
    const usual = {
      ...(event !== 'schedule' && { repository: { default_branch: defaultBranch } }),
      ...(number && { pull_request: { number, head: { ref: head }, base: { ref: base } } }),
    };
    writeFileSync(eventPath, JSON.stringify({ ...usual, ...payload }));
    return {
      PATH: process.env.PATH,
      ...(process.env.PITLANE_NATIVE && { PITLANE_NATIVE: process.env.PITLANE_NATIVE }),
      HOME: this.home,
      CI: 'true',
      RUNNER_TEMP: this.temp,
      RUNNER_OS: { darwin: 'macOS', win32: 'Windows' }[process.platform as string] ?? 'Linux',
      RUNNER_ARCH: process.arch.toUpperCase(),
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: this.workspace,
      GITHUB_REPOSITORY: 'octo/app',
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: eventPath,
      GITHUB_REF: ref,
      GITHUB_BASE_REF: base,
      GITHUB_HEAD_REF: head,
      GITHUB_SHA: 'c0ffee'.padEnd(40, '0'),
      GITHUB_WORKFLOW: 'CI',
      GITHUB_WORKFLOW_REF: `octo/app/.github/workflows/ci.yml@${ref}`,
      GITHUB_JOB: 'build',
      GITHUB_RUN_ID: '9000000001',
      GITHUB_RUN_NUMBER: '1',
      GITHUB_RUN_ATTEMPT: '1',
      ...github?.env(this.#options),
      ...env,
    };
  }
}
