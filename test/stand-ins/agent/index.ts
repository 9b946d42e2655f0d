import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { scratch } from '../../support/trees.ts';
import type { Variables } from '../process.ts';
import { Build } from './build.ts';
import { Execution } from './job.ts';
import type { Plugin } from './plugins.ts';
import { type Annotation, type Answer, answer, type JobState } from './subcommands.ts';

export { otherPlugin, type Plugin, pitlane } from './plugins.ts';

export interface AgentOptions {
  /** 4 unless given. */
  version?: 3 | 4;
  /** On unless `false`. */
  jobApi?: boolean;
  /** `false` for an agent from before `annotate --scope`. */
  jobAnnotations?: boolean;
  /** The `node` on PATH. Else the one that runs the tests. */
  node?: string;
  /** Leaves only these programs of the machine on PATH, and no `node` unless that is given. */
  programs?: string[];
  /** More programs for PATH, as the text of shell scripts. */
  scripts?: Record<string, string>;
  /** A new, empty folder unless given. */
  home?: string;
  env?: Variables;
}

export interface Step {
  plugins: Plugin[];
  /** Bash. `true` unless given. */
  command?: string;
  /** A new, empty folder unless given. */
  checkout?: string;
  /** `main`, the default branch, unless given. */
  branch?: string;
  pullRequest?: number;
  tag?: string;
  /** Laid over everything that the agent sets. `undefined` removes a variable. */
  env?: Variables;
  /** The build that the job's uploads, meta-data and cancels go to. A new one unless given. */
  build?: Build;
  /** Cancels the job. The reason `timeout` makes it time out. */
  signal?: AbortSignal;
  /** Answers in place of a subcommand: `{ annotate: { status: 1 } }`. */
  trouble?: Record<string, Answer>;
  /** Hears the log as it is written. */
  onLine?(line: string): void;
}

export interface JobResult {
  exitStatus: number;
  checkout: string;
  /** Redacted. */
  log: string;
  /** The titles of the log's groups, without those that the agent opens for each hook and the command. */
  groups: string[];
  annotations: Annotation[];
  /** What the redactor was told. */
  secrets: string[];
  /** The arguments of each call of `buildkite-agent`. */
  calls: string[][];
  /** The command's environment. Absent if it did not run. */
  env?: Variables;
}

/**
 * A Buildkite agent on a machine of its own: its jobs share a home and a temporary folder.
 *
 *     const job = await new Agent({ version: 3 }).run({ plugins: [pitlane({ path: 'out' })], command: 'make' });
 */
export class Agent {
  readonly home: string;
  readonly temp = scratch();
  readonly #options: AgentOptions;
  #builds = 0;

  constructor(options: AgentOptions = {}) {
    this.#options = options;
    this.home = options.home ?? scratch();
  }

  async run(step: Step): Promise<JobResult> {
    const { version = 4, jobApi = true, jobAnnotations = true } = this.#options;
    const { plugins, command = 'true', checkout = scratch(), signal, build = new Build() } = step;
    const state: JobState = { version, jobApi, jobAnnotations, annotations: [], secrets: new Set(), build, env: {} };
    const calls: string[][] = [];
    const server = createServer(async (request, response) => {
      if (request.method !== 'POST') return void response.writeHead(404).end();
      const { args, input } = (await json(request)) as { args: string[]; input: string };
      calls.push(args);
      response.end(JSON.stringify(answer(state, args, input, step.trouble)));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

    const folder = scratch();
    const env = {
      PATH: this.#install(folder, url),
      ...(process.env.PITLANE_NATIVE && { PITLANE_NATIVE: process.env.PITLANE_NATIVE }),
      // No job reaches the real download site, whatever its PATH lacks.
      PITLANE_NODE_MIRROR: url,
      ...(jobApi && { BUILDKITE_AGENT_JOB_API_SOCKET: join(folder, 'job-api.sock') }),
      ...this.#describeJob({ ...step, checkout }),
    };
    state.env = env;
    const lines: string[] = [];
    const onLine = (line: string) => {
      lines.push(line);
      step.onLine?.(line);
    };
    const { secrets, annotations } = state;
    const execution = new Execution({ version, plugins, command, folder, cwd: checkout, env, secrets, signal, onLine });
    const exitStatus = await execution.run().finally(() => server.close());
    return {
      exitStatus,
      checkout,
      log: lines.join('\n'),
      groups: lines.flatMap((line) => /^(?:---|\+\+\+|~~~(?! Running )) (.*)/.exec(line)?.[1] ?? []),
      annotations,
      secrets: [...secrets],
      calls,
      env: execution.commandEnv,
    };
  }

  /** Fills `bin` and gives the job's PATH. */
  #install(bin: string, url: string): string {
    const { programs, node = programs ? undefined : process.execPath } = this.#options;
    const relay = `NODE_OPTIONS= exec '${process.execPath}' '${import.meta.dirname}/program.mjs' ${url} "$@"`;
    for (const [name, script] of Object.entries({ 'buildkite-agent': relay, ...this.#options.scripts })) {
      writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    const path = process.env.PATH ?? '';
    const link = (name: string, target?: string) => {
      if (target && existsSync(target) && !existsSync(join(bin, name))) symlinkSync(target, join(bin, name));
    };
    link('node', node);
    for (const name of programs ?? []) {
      for (const folder of path.split(delimiter)) link(name, join(folder, name));
    }
    return programs ? bin : bin + delimiter + path;
  }

  #describeJob({ plugins, command, checkout, branch = 'main', pullRequest, tag, env }: Step): Variables {
    const sources = plugins.map(({ name, configuration }) => ({ [`github.com/OWNER/${name}#v1.0.0`]: configuration }));
    return {
      HOME: this.home,
      TMPDIR: this.temp,
      CI: 'true',
      BUILDKITE: 'true',
      BUILDKITE_ORGANIZATION_SLUG: 'octo',
      BUILDKITE_PIPELINE_SLUG: 'app',
      BUILDKITE_PIPELINE_DEFAULT_BRANCH: 'main',
      BUILDKITE_REPO: 'git@github.com:octo/app.git',
      BUILDKITE_SOURCE: 'webhook',
      BUILDKITE_BRANCH: tag ?? branch,
      BUILDKITE_TAG: tag ?? '',
      BUILDKITE_COMMIT: 'c0ffee'.padEnd(40, '0'),
      BUILDKITE_PULL_REQUEST: String(pullRequest ?? false),
      BUILDKITE_PULL_REQUEST_BASE_BRANCH: pullRequest ? 'main' : '',
      BUILDKITE_BUILD_ID: randomUUID(),
      BUILDKITE_BUILD_NUMBER: String(++this.#builds),
      BUILDKITE_BUILD_CHECKOUT_PATH: checkout,
      BUILDKITE_JOB_ID: randomUUID(),
      BUILDKITE_COMMAND: command,
      BUILDKITE_LABEL: 'Build',
      BUILDKITE_RETRY_COUNT: '0',
      BUILDKITE_PLUGINS: JSON.stringify(sources),
      ...this.#options.env,
      ...env,
    };
  }
}
