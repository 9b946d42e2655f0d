import type { Controls } from '../src/base/controls.ts';
import { ConfigurationError, messageOf } from '../src/base/errors.ts';
import { allowHeapTuning } from '../src/base/memory.ts';
import { logProgress } from '../src/report/progress.ts';
import { debug, fail, log, mask, warn } from './runner.ts';

/** What each entry point of the `action.yml` files does. Only the one that runs is loaded. */
const steps = {
  main: async () => (await import('./restore.ts')).restoreBeforeJob,
  post: async () => (await import('./save.ts')).saveAfterJob,
  restore: async () => (await import('./restore.ts')).restoreOnly,
  save: async () => (await import('./save.ts')).saveOnly,
  prune: async () => (await import('./prune.ts')).prune,
  plan: async () => (await import('./plan.ts')).plan,
  turn: async () => (await import('./turn.ts')).turn,
  'turn-post': async () => (await import('./turn.ts')).turnAfterJob,
  approve: async () => (await import('./approve.ts')).approve,
} satisfies Record<string, () => Promise<(controls: Controls) => Promise<void>>>;

export async function main(step: keyof typeof steps): Promise<void> {
  allowHeapTuning();
  const cancel = new AbortController();
  // The runner sends SIGINT, then SIGTERM if that was not enough: only the first is caught.
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const stop = (): void => {
    for (const signal of signals) process.off(signal, stop);
    cancel.abort();
  };
  for (const signal of signals) process.on(signal, stop);

  // If the log cannot be written, the work goes on, and there is nowhere to report the error.
  process.stdout.on('error', () => undefined);
  const reportError = (error: unknown): void => {
    if (cancel.signal.aborted) {
      fail('The step was cancelled.');
      return;
    }
    if (error instanceof Error && !(error instanceof ConfigurationError)) debug(error.stack ?? '');
    // The post step runs after the job's work, so a cache that was not saved must not fail the job.
    if (step === 'post') warn(`Nothing was saved. ${messageOf(error)}`);
    else fail(messageOf(error));
  };
  process.on('uncaughtException', (error) => {
    reportError(error);
    process.exit();
  });

  try {
    const run = await steps[step]();
    await run({ signal: cancel.signal, onProgress: logProgress(log), onSecret: mask, onNotice: log });
  } catch (error) {
    reportError(error);
  }
}

/** `keeper.js` calls this, in the process that holds a turn's slot. */
export const keep = async (): Promise<void> => (await import('../src/runs/turn/keeper-program.ts')).runKeeper();
