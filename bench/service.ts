import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Step } from './contenders.ts';
import type { Commands } from './service-process.ts';

/** A store that the contenders use by turns. */
export interface Service extends AsyncDisposable {
  /** Starts again with nothing stored, and says how a step gets there. */
  reset(): Promise<Pick<Step, 'env' | 'inputs'>>;
  storedBytes(): Promise<number>;
}

/** Starts the GitHub stand-in in a process of its own, behind the shaped link. */
export function startService(): Service & { moved(): Promise<number> } {
  const child = fork(join(import.meta.dirname, 'service-process.ts'), {
    // Every upload's buffers set off collections, and by default those take a good share of a core from the contenders.
    execArgv: [...process.execArgv, '--expose-gc', '--single-threaded-gc', '--no-incremental-marking'],
  });
  const ended = new AbortController();
  child.on('exit', (code, signal) => ended.abort(new Error(`The stand-in ended with ${code ?? signal}.`)));

  async function ask(name: keyof Commands) {
    child.send(name);
    const [reply] = await once(child, 'message', { signal: ended.signal });
    return reply;
  }

  return {
    reset: () => ask('reset'),
    moved: () => ask('moved'),
    storedBytes: () => ask('storedBytes'),
    [Symbol.asyncDispose]: async () => void child.kill(),
  };
}
