/** Asks a platform to cancel a run. Neither function rejects: each gives the reason if the platform would not. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { environmentFor } from '../base/child-environment.ts';
import type { Context, Environment } from '../base/context.ts';
import { messageOf } from '../base/errors.ts';
import { errorKindOf } from '../network/call.ts';
import { GitHubClient } from './github/client.ts';

const timeout = 10_000;

/** Cancels a Buildkite build: without `build`, the job's own. */
export async function cancelBuild(env: Environment, build?: string): Promise<string | undefined> {
  const args = ['build', 'cancel', ...(build === undefined ? [] : ['--build', build])];
  const options = { env: environmentFor('agent', env), timeout, killSignal: 'SIGKILL', windowsHide: true } as const;
  try {
    const call = promisify(execFile)('buildkite-agent', args, options);
    call.child.stdin?.end();
    await call;
    return undefined;
  } catch (error) {
    return (error as { stderr?: string }).stderr?.trim().split('\n')[0] || messageOf(error);
  }
}

/** Cancels the current run, on either platform. */
export async function cancelRun(context: Context, token: string | undefined): Promise<string | undefined> {
  if (context.platform !== 'github') return cancelBuild(context.env);
  let client: GitHubClient | undefined;
  try {
    client = new GitHubClient(context, { token });
    await client.request('actions: write', { signal: AbortSignal.timeout(timeout) }, (rest, common) =>
      rest.actions.cancelWorkflowRun({ ...common, run_id: Number(context.build) }),
    );
    return undefined;
  } catch (error) {
    // A conflict means that the run is ending already.
    return errorKindOf(error) === 'taken' ? undefined : messageOf(error);
  } finally {
    client?.close();
  }
}
