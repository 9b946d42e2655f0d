import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { environmentFor } from '../src/base/child-environment.ts';
import { messageOf } from '../src/base/errors.ts';
import { secrets, warn } from './log.ts';

const AGENT_TIMEOUT_MS = 10_000;

/** Runs `buildkite-agent`. Gives what it printed, and what went wrong if anything did. */
export function runAgent(args: string[], input: string, timeout: number): { output: string; failure?: string } {
  const { status, error, stdout, stderr } = spawnSync('buildkite-agent', args, {
    input,
    env: environmentFor('agent', process.env),
    encoding: 'utf8',
    timeout,
    killSignal: 'SIGKILL',
    maxBuffer: 64_000_000,
    windowsHide: true,
  });
  if (status === 0) return { output: stdout.trim() };
  const printed = `${stdout ?? ''}\n${stderr ?? ''}`.trim();
  if (printed) return { output: '', failure: printed };
  return { output: '', failure: error ? messageOf(error) : `it exited with ${status}` };
}

/** For a call that the job can do without. Gives what went wrong, if anything did. */
const tryAgent = (args: string[], input: string): string | undefined => runAgent(args, input, AGENT_TIMEOUT_MS).failure;

/** The agent's redactor needs the Job API, which can be off. This process hides the secret itself either way. */
export function redact(secret: string): void {
  const isNew = secrets.add(secret);
  if (isNew && process.env.BUILDKITE_AGENT_JOB_API_SOCKET) tryAgent(['redactor', 'add'], secret);
}

export function annotate(
  context: string,
  style: 'info' | 'warning' | 'error',
  body: string,
  scope: 'job' | 'build' = 'job',
): void {
  const args = ['annotate', '--context', context, '--style', style];
  // Annotating the job keeps the page of a build of a hundred jobs readable. Older agents can only annotate the build.
  let failure = tryAgent([...args, '--scope', scope], body);
  if (failure?.includes('-scope')) failure = tryAgent(args, body);
  if (failure) warn(`The annotation could not be added: ${failure.split('\n')[0]}`);
}

/** The hook reads these from a file and exports them, which unlike `buildkite-agent env set` needs no Job API. */
export function exportVariables(variables: Record<`PITLANE_${string}`, string>): void {
  const file = process.argv[3];
  const lines = Object.entries(variables).map(([name, value]) => `${name}=${value}\n`);
  if (file) appendFileSync(file, lines.join(''));
}

/** Makes a crash of `post-command` fail the job, so that no later step runs without the gate it had to upload. */
export function requireAnswerAfterCommand(): void {
  exportVariables({ PITLANE_GATED: 'true' });
}
