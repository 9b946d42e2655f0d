import type { Controls } from '../src/base/controls.ts';
import { ConfigurationError, messageOf } from '../src/base/errors.ts';
import type { Configuration } from './configuration.ts';

/** One kind of work that an entry of `plugins:` can ask for: what it does in each hook. */
export type Task = Partial<
  Record<'pre-command' | 'post-command', (configuration: Configuration, controls: Controls) => Promise<void>>
>;

/** An outcome that the user asked to fail the job. */
export class TaskFailure extends Error {
  override readonly name = 'TaskFailure';
  /** The job's exit code, if this is thrown before the command. */
  readonly exitCode: number;

  constructor(message: string, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** After the command, only these two kinds of error fail the job, so any other is rethrown as a `TaskFailure`. */
export function failJob(error: unknown): never {
  throw error instanceof ConfigurationError ? error : new TaskFailure(messageOf(error));
}

export function commandOutcome(): 'passed' | 'failed' | 'cancelled' {
  const { BUILDKITE_COMMAND_EXIT_STATUS: status, BUILDKITE_JOB_CANCELLED, BUILDKITE_JOB_TIMED_OUT } = process.env;
  // A command that traps the signal may exit 0; and before v3.93.1, death by a signal is the only sign of a cancel.
  if (BUILDKITE_JOB_CANCELLED === 'true' || BUILDKITE_JOB_TIMED_OUT === 'true' || status === '-1') return 'cancelled';
  return status === '0' ? 'passed' : 'failed';
}
