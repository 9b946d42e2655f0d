import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export type Variables = Record<string, string | undefined>;

export interface Started {
  /** The exit code, or -1 after death by a signal. */
  exited: Promise<number>;
  /** Signals the process, and with `group` all that it started. Does nothing once it has ended. */
  signal(name: NodeJS.Signals, options?: { group: boolean }): void;
}

interface StartOptions {
  cwd: string;
  env: Variables;
  onLine(line: string): void;
  /** When the program ends, what is left of its group gets SIGHUP, as when its terminal closes. */
  inTerminal?: boolean;
}

/** Starts a program in a process group of its own, with no environment but `env`. Both its outputs go to `onLine`. */
export function startProcess([program, ...args]: string[], { cwd, env, onLine, inTerminal }: StartOptions): Started {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  for (const input of [child.stdout, child.stderr]) createInterface({ input, crlfDelay: Infinity }).on('line', onLine);
  let running = true;
  const exited = new Promise<number>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve(code ?? -1));
  }).finally(() => {
    running = false;
  });
  const started: Started = {
    exited,
    signal(name, { group } = { group: false }) {
      try {
        if (running && child.pid) process.kill(group ? -child.pid : child.pid, name);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
      }
    },
  };
  if (inTerminal) child.on('exit', () => started.signal('SIGHUP', { group: true }));
  return started;
}

export function redacted(line: string, secrets: Iterable<string>, mark: string): string {
  return [...secrets].reduce((shown, secret) => shown.replaceAll(secret, mark), line);
}
