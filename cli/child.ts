import spawn from 'cross-spawn';
import { environmentFor } from '../src/base/child-environment.ts';
import { cancelSignals } from '../src/base/controls.ts';
import { codeOf, messageOf } from '../src/base/errors.ts';
import { verifyingVariables } from '../src/cache/entry/signing.ts';
import { quoted } from '../src/options/nearest.ts';
import { exitCodeOfSignal } from './exit-codes.ts';
import type { Invocation } from './invocation.ts';

export interface ChildResult {
  /** As a shell would report it. */
  exitCode: number;
  job: 'passed' | 'failed' | 'cancelled';
}

function whyNotStarted(program: string, error: unknown): string {
  if (codeOf(error) !== 'ENOENT')
    return `Cannot run ${quoted(program)}: ${messageOf(error)}. Check that it is executable.`;
  const remedy = /\s/.test(program) ? "For a line of shell, write -- sh -c '…'." : 'Check its name and PATH.';
  return `The command ${quoted(program)} was not found. ${remedy}`;
}

/** Runs the command that followed `--` to its end, passing on every signal that would cancel pitlane. */
export async function runChild(
  invocation: Invocation,
  variables: Record<string, string>,
  onStart?: (pid: number) => void,
): Promise<ChildResult> {
  const { command, output, cancellation } = invocation;
  const [program = '', ...args] = command;
  cancellation.signal.throwIfAborted();
  const env = { ...environmentFor('command', process.env), ...verifyingVariables(process.env), ...variables };
  try {
    const [code, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) => {
      const child = spawn(program, args, { env, stdio: ['inherit', output.json ? 2 : 'inherit', 'inherit'] });
      // Windows can only end a process, and Node refuses to send it any other signal.
      cancellation.relay = (name) => child.kill(process.platform === 'win32' ? 'SIGTERM' : name);
      child.once('exit', (...exit) => resolve(exit));
      child.on('error', reject);
      if (child.pid !== undefined) onStart?.(child.pid);
    });
    // A signal for the whole process group can end the command before this process has received it.
    const cancelled = cancellation.cause !== undefined || (signal !== null && cancelSignals.includes(signal));
    const exitCode = signal ? exitCodeOfSignal(signal) : (code ?? 1);
    if (cancelled) return { exitCode, job: 'cancelled' };
    return { exitCode, job: exitCode === 0 ? 'passed' : 'failed' };
  } catch (error) {
    output.error(whyNotStarted(program, error));
    return { exitCode: codeOf(error) === 'ENOENT' ? 127 : 126, job: 'failed' };
  } finally {
    cancellation.relay = undefined;
  }
}
