/** Runs jobs with `buildkite-agent bootstrap`, which is what a real agent starts for each job. */
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { realpathSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { Build, type ModelJob, Organization, pipelineOf } from '../stand-ins/agent/build.ts';
import type { Annotation } from '../stand-ins/agent/subcommands.ts';
import { type Started, startProcess, type Variables } from '../stand-ins/process.ts';
import { commit, git, repositoryWith } from '../support/git.ts';
import { installed, type Runtime } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { startAgentApi } from './agent-api.ts';
import { releaseWith, requireOnlyLoopback } from './programs.ts';

export const pluginSource = 'github.com/OWNER/pitlane#v1.0.0';

/** `PITLANE_TEST_AGENT` names another build of the agent to run the same tests on. */
export const agentProgram: Runtime = {
  ...installed('buildkite-agent', 'real-programs/.programs/bin/buildkite-agent'),
  ...(process.env.PITLANE_TEST_AGENT && { path: process.env.PITLANE_TEST_AGENT }),
};

/** Makes a git repository of a folder, with one commit that has these tags. */
export function tagged(folder: string, ...tags: string[]): string {
  git(folder, 'init');
  commit(folder, {});
  for (const tag of tags) git(folder, 'tag', tag);
  return folder;
}

export const pluginRepository = (): string =>
  tagged(releaseWith('plugin.yml', 'hooks', 'dist/buildkite-plugin', 'dist/native'), 'v1.0.0');

export interface AgentOptions {
  /** Folders that stand for remote repositories, by their address without the scheme. */
  remotes: Record<string, string>;
  /** The machine has BusyBox as `/bin/sh` and as all its tools, and no bash, as an Alpine image has. */
  busyBox?: boolean;
  /** On a BusyBox machine. */
  withoutNode?: boolean;
  env?: Variables;
}

export interface JobResult {
  exitStatus: number;
  log: string;
  annotations: Annotation[];
  checkout: string;
}

export interface RunningJob {
  result: Promise<JobResult>;
  /** The log so far. */
  log(): string;
  /** As the agent does when the build is cancelled. */
  cancel(): void;
  kill(): void;
}

const which = (program: string): string =>
  execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();

function busyBoxPath(withoutNode = false): string {
  const bin = scratch();
  execFileSync('busybox', ['--install', '-s', bin]);
  symlinkSync(which('git'), join(bin, 'git'));
  if (!withoutNode) symlinkSync(process.execPath, join(bin, 'node'));
  return bin;
}

let agents = 0;

/** An agent on a machine of its own. It keeps its home, its plugins and its checkout from job to job. */
export class RealAgent {
  readonly home = scratch();
  readonly name = `agent-${++agents}`;
  readonly #options: AgentOptions;
  readonly #path: string;

  constructor(options: AgentOptions) {
    requireOnlyLoopback();
    this.#options = options;
    const tools = options.busyBox ? busyBoxPath(options.withoutNode) : process.env.PATH;
    this.#path = [dirname(agentProgram.path), tools].join(delimiter);
    const rewrites = Object.entries(options.remotes).map(
      ([address, folder]) => `[url "${folder}"]\n  insteadOf = https://${address}\n`,
    );
    writeTree(this.home, { '.gitconfig': rewrites.join(''), 'tmp/': '' });
  }

  start(job: ModelJob, env: Variables = {}): RunningJob {
    const lines: string[] = [];
    const annotations: Annotation[] = [];
    let started: Started | undefined;
    const run = async (): Promise<JobResult> => {
      using api = await startAgentApi({ build: job.build, stepKey: job.key, annotations });
      const variables = { ...this.#variablesOf(job), BUILDKITE_AGENT_ENDPOINT: api.endpoint, ...env };
      started = startProcess(this.#argv(), { cwd: this.home, env: variables, onLine: (line) => lines.push(line) });
      const exitStatus = await started.exited;
      job.build.end(job, exitStatus);
      const checkout = join(this.home, 'builds', this.name, 'octo/app');
      return { exitStatus, log: lines.join('\n'), annotations, checkout };
    };
    return {
      result: run(),
      log: () => lines.join('\n'),
      cancel: () => started?.signal('SIGTERM', { group: true }),
      kill: () => started?.signal('SIGKILL', { group: true }),
    };
  }

  /** Runs the jobs of an organization, one at a time, until none may start. */
  async drain(organization: Organization, env?: Variables): Promise<JobResult[]> {
    const results: JobResult[] = [];
    for (;;) {
      organization.dispatch();
      const job = organization.jobs.find(({ state }) => state === 'running');
      if (!job) return results;
      results.push(await this.start(job, env).result);
    }
  }

  /** For a pipeline of one step. */
  run(pipeline: string | object, env?: Variables): Promise<JobResult> {
    return this.start(buildOf(pipeline).jobs[0], env).result;
  }

  #argv(): string[] {
    const bootstrap = [agentProgram.path, 'bootstrap'];
    if (!this.#options.busyBox) return bootstrap;
    const mounts = `mount --bind ${which('busybox')} ${realpathSync('/bin/sh')} && mount --bind /dev/null ${realpathSync(which('bash'))}`;
    return [which('unshare'), '--mount', '/bin/sh', '-c', `${mounts} && exec "$@"`, 'sh', ...bootstrap];
  }

  #variablesOf(job: ModelJob): Variables {
    const { build, step } = job;
    const origin = this.#options.remotes['github.com/octo/app.git'];
    // The service writes out a short name such as docker#v5 before an agent sees it.
    const inFull = (source: string) =>
      source.replace(/^([\w-]+)#/, 'github.com/buildkite-plugins/$1-buildkite-plugin#');
    const plugins = (step.plugins ?? [])
      .flatMap(Object.entries)
      .map(([source, options]) => ({ [inFull(source)]: options }));
    return {
      PATH: this.#path,
      HOME: this.home,
      TMPDIR: join(this.home, 'tmp'),
      AWS_EC2_METADATA_DISABLED: 'true',
      PITLANE_NODE_MIRROR: 'http://127.0.0.1:1',
      CI: 'true',
      BUILDKITE: 'true',
      BUILDKITE_AGENT_NAME: this.name,
      BUILDKITE_AGENT_ACCESS_TOKEN: 'dummy-access-token',
      BUILDKITE_BUILD_PATH: join(this.home, 'builds'),
      BUILDKITE_PLUGINS_PATH: join(this.home, 'plugins'),
      BUILDKITE_HOOKS_PATH: join(this.home, 'hooks'),
      BUILDKITE_SOCKETS_PATH: join(this.home, 's'),
      BUILDKITE_PLUGIN_VALIDATION: 'true',
      BUILDKITE_SSH_KEYSCAN: 'false',
      BUILDKITE_SHELL: this.#options.busyBox ? '/bin/sh -e -c' : '/bin/bash -e -c',
      BUILDKITE_ORGANIZATION_SLUG: 'octo',
      BUILDKITE_PIPELINE_SLUG: 'app',
      BUILDKITE_PIPELINE_PROVIDER: 'github',
      BUILDKITE_PIPELINE_DEFAULT_BRANCH: 'main',
      BUILDKITE_REPO: 'https://github.com/octo/app.git',
      BUILDKITE_SOURCE: 'webhook',
      BUILDKITE_BRANCH: 'main',
      BUILDKITE_COMMIT: git(origin, 'rev-parse', 'HEAD'),
      BUILDKITE_PULL_REQUEST: 'false',
      BUILDKITE_BUILD_NUMBER: String(build.organization.builds.indexOf(build) + 1),
      BUILDKITE_BUILD_URL: `https://buildkite.example.test/builds/${build.id}`,
      BUILDKITE_BUILD_CREATOR_EMAIL: 'author@example.test',
      BUILDKITE_JOB_ID: randomUUID(),
      BUILDKITE_LABEL: step.label ?? '',
      BUILDKITE_COMMAND: [step.command ?? step.commands ?? []].flat().join('\n'),
      BUILDKITE_PLUGINS: JSON.stringify(plugins),
      ...build.variablesOf(job),
      ...this.#options.env,
    };
  }
}

/** A build whose pipeline has been uploaded. */
export function buildOf(pipeline: string | object, organization = new Organization()): Build {
  const build = new Build(organization);
  build.upload(JSON.stringify(typeof pipeline === 'string' ? pipelineOf(pipeline, {}) : pipeline));
  return build;
}

export function remotesWith(plugin: string, files: Record<string, string | Uint8Array> = {}): Record<string, string> {
  return { 'github.com/OWNER/pitlane': plugin, 'github.com/octo/app.git': repositoryWith(files) };
}
