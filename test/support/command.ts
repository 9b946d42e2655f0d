import { type ChildProcess, spawn } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from './trees.ts';

export const commandPath: string = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));

/** Copies the command and its kernels into `folder`, as npm installs them. Gives the path of the script. */
export function copyCommandTo(folder: string): string {
  for (const part of ['cli', 'native'])
    cpSync(join(dirname(commandPath), '..', part), join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return join(folder, 'cli/index.js');
}

export interface CommandOptions {
  cwd: string;
  /** Laid over a clean environment. `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  /** The Node to run the bundle with. */
  node?: string;
}

export interface CommandResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface RunningCommand {
  process: ChildProcess;
  /** Resolves once either stream has shown `text`. Rejects if the command ends first. */
  printed(text: string): Promise<void>;
  result: Promise<CommandResult>;
}

/** Nothing of the machine's own CI, git or proxy settings. Calls share the default store only if they share a HOME. */
export function cleanEnvironment(home: string = scratch()): Record<string, string | undefined> {
  const { PATH, SystemRoot, PATHEXT, ComSpec, PITLANE_NATIVE } = process.env;
  return {
    PATH,
    SystemRoot,
    PATHEXT,
    ComSpec,
    PITLANE_NATIVE,
    HOME: home,
    USERPROFILE: home,
    GIT_CONFIG_NOSYSTEM: '1',
  };
}

/** Starts the bundled command, for a test that acts while it runs. */
export function startPitlane(args: string[], { cwd, env, node = process.execPath }: CommandOptions): RunningCommand {
  const child = spawn(node, [commandPath, ...args], {
    cwd,
    env: { ...cleanEnvironment(env?.HOME), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const streams = { stdout: '', stderr: '' };
  const watchers = new Set<() => void>();
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      streams[name] += text;
      for (const watcher of watchers) watcher();
    });
  }
  const result = new Promise<CommandResult>((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...streams }));
  });
  const printed = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const check = (): void => {
        if (streams.stdout.includes(text) || streams.stderr.includes(text)) resolve();
      };
      watchers.add(check);
      check();
      result.then(({ stderr }) => reject(new Error(`pitlane ended without printing "${text}":\n${stderr}`)), reject);
    });
  return { process: child, printed, result };
}

/** Runs the bundled command to its end. */
export function pitlane(args: string[], options: CommandOptions): Promise<CommandResult> {
  return startPitlane(args, options).result;
}
