import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { environmentFor } from '../child-environment.ts';
import type { Context } from '../context/context.ts';
import { messageOf } from '../errors.ts';
import { troubleOf } from '../network/call.ts';

const patience = 10_000;

async function cancelOnGitHub(context: Context, token: string | undefined): Promise<void> {
  const [{ GitHubApi }, { Http }] = await Promise.all([
    import('../network/github-api.ts'),
    import('../network/http.ts'),
  ]);
  const http = new Http(context.env);
  try {
    await new GitHubApi(context, token, http).request(
      'actions: write',
      { signal: AbortSignal.timeout(patience) },
      (rest, common) => rest.actions.cancelWorkflowRun({ ...common, run_id: Number(context.build) }),
    );
  } catch (error) {
    // A conflict means that the run is ending already.
    if (troubleOf(error) !== 'taken') throw error;
  } finally {
    http.close();
  }
}

/** Asks the platform to cancel this run or build. Resolves to a warning if it would not. */
export async function cancelOwnRun(context: Context, token: string | undefined): Promise<string | undefined> {
  try {
    if (context.platform === 'github') await cancelOnGitHub(context, token);
    else {
      const options = { env: environmentFor('agent', context.env), timeout: patience, windowsHide: true };
      const call = promisify(execFile)('buildkite-agent', ['build', 'cancel'], options);
      call.child.stdin?.end();
      await call;
    }
    return undefined;
  } catch (error) {
    const said = (error as { stderr?: string }).stderr?.trim().split('\n')[0] || messageOf(error);
    return `The run could not be cancelled, so this job only fails: ${said}`;
  }
}
