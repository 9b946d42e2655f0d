import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { redacted, type Started, startProcess, type Variables } from '../process.ts';
import { type Plugin, variablesOf } from './plugins.ts';

export interface Script {
  version: 3 | 4;
  plugins: Plugin[];
  command: string;
  /** For the wrappers. */
  folder: string;
  cwd: string;
  env: Variables;
  secrets: Set<string>;
  signal?: AbortSignal;
  onLine(line: string): void;
}

/** The shell's own, which the agent does not carry from a hook. */
const NOT_CARRIED = ['_', 'PWD', 'OLDPWD', 'SHLVL'];

/** As the agent's: it has the hook's own shebang, and sources the hook by its full path. */
function wrapperFor(hook: string, folder: string): string {
  const [shebang = '#!/bin/sh'] = /^#!.*/.exec(readFileSync(hook, 'utf8')) ?? [];
  const dump = (name: string) => `/usr/bin/env -0 >"${folder}/${name}"`;
  const after = ['status=$?', dump('after'), `printf %s "$PWD" >"${folder}/cwd"`, 'exit $status'];
  return [shebang, dump('before'), `. "${hook}"`, ...after].join('\n');
}

function readDump(file: string): Variables {
  const pairs = readFileSync(file, 'utf8').split('\0').slice(0, -1);
  return Object.fromEntries(pairs.map((pair) => [pair.split('=', 1)[0], pair.slice(pair.indexOf('=') + 1)]));
}

/** The hooks and the command of one job, in the agent's order and under its rules for failure. */
export class Execution {
  /** What the command saw. Absent if it did not run. */
  commandEnv?: Variables;
  readonly #script: Script;
  readonly #env: Variables;
  #cwd: string;
  #running?: Started;
  #commandEnded = false;
  #killed = false;

  constructor(script: Script) {
    this.#script = script;
    this.#env = { ...script.env };
    this.#cwd = script.cwd;
  }

  /** Gives the job's exit status. */
  async run(): Promise<number> {
    const { signal, version } = this.#script;
    let killer: NodeJS.Timeout | undefined;
    const cancel = () => {
      this.#env.BUILDKITE_JOB_CANCELLED = 'true';
      if (signal?.reason === 'timeout') this.#env.BUILDKITE_JOB_TIMED_OUT = 'true';
      if (!this.#commandEnded) this.#running?.signal('SIGTERM', { group: true });
      killer = setTimeout(() => this.#kill(), version === 3 ? 9000 : 10_000);
    };
    signal?.addEventListener('abort', cancel);
    try {
      const status = await this.#runCommandPhase();
      this.#commandEnded = true;
      return (await this.#runHooks('pre-exit')) || status;
    } finally {
      signal?.removeEventListener('abort', cancel);
      clearTimeout(killer);
    }
  }

  #kill(): void {
    this.#killed = true;
    this.#running?.signal('SIGKILL', { group: true });
  }

  async #runCommandPhase(): Promise<number> {
    for (const hook of ['environment', 'pre-checkout', 'post-checkout', 'pre-command']) {
      const status = await this.#runHooks(hook);
      if (status !== 0 || this.#script.signal?.aborted) return status || -1;
    }
    this.#script.onLine('~~~ Running commands');
    this.commandEnv = { ...this.#env };
    const status = await this.#spawn(['bash', '-e', '-c', this.#script.command], this.#env);
    this.#commandEnded = true;
    this.#env.BUILDKITE_COMMAND_EXIT_STATUS = String(status);
    return (await this.#runHooks('post-command')) || status;
  }

  async #runHooks(hook: string): Promise<number> {
    const { plugins, version } = this.#script;
    const reversed = version === 4 && ['post-checkout', 'post-command', 'pre-exit'].includes(hook);
    for (const plugin of reversed ? plugins.toReversed() : plugins) {
      const path = join(plugin.directory, 'hooks', hook);
      if (!existsSync(path)) continue;
      this.#script.onLine(`~~~ Running plugin ${plugin.name} ${hook} hook`);
      const status = await this.#source(path, variablesOf(plugin, version));
      if (status !== 0) return status;
    }
    return 0;
  }

  async #source(path: string, variables: Variables): Promise<number> {
    const folder = mkdtempSync(join(this.#script.folder, 'hook-'));
    const wrapper = wrapperFor(path, folder);
    writeFileSync(join(folder, 'wrapper'), wrapper);
    const shell = wrapper.slice('#!'.length, wrapper.indexOf('\n')).split(' ');
    const status = await this.#spawn([...shell, join(folder, 'wrapper')], { ...this.#env, ...variables });
    // A hook that called `exit` or `exec` never got to the second dump.
    if (status !== 0 || !existsSync(join(folder, 'cwd'))) return status;
    const [before, after] = ['before', 'after'].map((name) => readDump(join(folder, name)));
    for (const name of Object.keys({ ...before, ...after })) {
      if (before[name] !== after[name] && !NOT_CARRIED.includes(name)) this.#env[name] = after[name];
    }
    this.#cwd = readFileSync(join(folder, 'cwd'), 'utf8');
    return 0;
  }

  async #spawn(argv: string[], env: Variables): Promise<number> {
    if (this.#killed) return -1;
    const onLine = (line: string) => this.#script.onLine(redacted(line, this.#script.secrets, '[REDACTED]'));
    this.#running = startProcess(argv, { cwd: this.#cwd, env, onLine, inTerminal: true });
    return this.#running.exited;
  }
}
