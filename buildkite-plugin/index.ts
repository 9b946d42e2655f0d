import { type Controls, cancelSignals } from '../src/base/controls.ts';
import { ConfigurationError, messageOf } from '../src/base/errors.ts';
import { allowHeapTuning } from '../src/base/memory.ts';
import { logProgress } from '../src/report/progress.ts';
import { secretsIn } from '../src/report/secrets.ts';
import { exportVariables, redact } from './agent.ts';
import { readConfiguration } from './configuration.ts';
import { closeJob, readJobRecord } from './job.ts';
import { log, logError, secrets, warn } from './log.ts';
import { commandOutcome, TaskFailure } from './task.ts';
import { requestedTasks } from './tasks.ts';

/** After the command, the hooks pass on no exit code but this, so that a crash cannot fail a job that passed. */
const DELIBERATE_FAILURE = 2;

/** The hooks call this with their name as the first argument. */
export async function main(): Promise<void> {
  allowHeapTuning();
  const hook = process.argv[2];
  restoreNodeOptions();
  const cancel = new AbortController();
  // One cancel can come as two signals: the agent's own, and SIGHUP when the hook's terminal closes.
  for (const signal of cancelSignals) process.on(signal, () => cancel.abort());
  const controls = { signal: cancel.signal, onProgress: logProgress(log), onSecret: redact, onNotice: log };
  // A log that cannot be written is no reason to stop, and there is nowhere to say so.
  process.stdout.on('error', () => undefined);
  const report = (error: unknown): void => {
    const message = cancel.signal.aborted ? 'The job was cancelled.' : messageOf(error);
    const isDeliberate = error instanceof ConfigurationError || error instanceof TaskFailure;
    const failsAfterCommand = isDeliberate && commandOutcome() === 'passed';
    if (hook === 'pre-exit' || (hook === 'post-command' && !failsAfterCommand)) {
      warn(message);
      return;
    }
    logError(message);
    const usual = error instanceof TaskFailure ? error.exitCode : 1;
    process.exitCode = error instanceof ConfigurationError || hook === 'post-command' ? DELIBERATE_FAILURE : usual;
  };
  process.on('uncaughtException', (error) => {
    report(error);
    process.exit(process.exitCode ?? 1);
  });

  try {
    for (const secret of secretsIn(process.env)) {
      // The redactor keeps what it is told for the rest of the job.
      if (hook === 'pre-command') redact(secret);
      else secrets.add(secret);
    }
    if (hook === 'pre-exit') return await endTurns(controls).finally(closeJob);
    if (hook !== 'pre-command' && hook !== 'post-command') {
      throw new ConfigurationError('This program is run by the hooks of the Buildkite plugin. Use dist/cli/index.js.');
    }
    // Later hooks use this same Node, even if a plugin changes PATH or a version manager's shim switches version.
    if (hook === 'pre-command') exportVariables({ PITLANE_JOB_NODE: process.execPath });
    for (const { load, configuration } of requestedTasks(readConfiguration(process.env))) {
      const task = await load();
      await task[hook]?.(configuration, controls);
    }
    // The hooks need this as proof that pitlane ran, because a shim in Node's place may also exit with 0.
    exportVariables({ PITLANE_HOOK_DONE: hook });
  } catch (error) {
    report(error);
  }
}

/** A job that lost a slot fails, with its command's status if that failed too. */
async function endTurns(controls: Controls): Promise<void> {
  const { turns } = readJobRecord();
  if (!turns) return;
  const keptAll = await (await import('./turn.ts')).endTurns(turns, controls);
  if (!keptAll && commandOutcome() === 'passed') process.exitCode = DELIBERATE_FAILURE;
}

/** The hooks hide the job's NODE_OPTIONS from this Node, but a cache key may still use the variable. */
function restoreNodeOptions(): void {
  if (process.env.PITLANE_JOB_NODE_OPTIONS) process.env.NODE_OPTIONS = process.env.PITLANE_JOB_NODE_OPTIONS;
}

/** `keeper.js` calls this, in the process that holds a turn's slot. */
export const keep = async (): Promise<void> => (await import('../src/runs/turn/keeper-program.ts')).runKeeper();
