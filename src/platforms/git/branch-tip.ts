import type { Context } from '../../base/context.ts';
import { isCommitId, runGit, tipIn } from './run-git.ts';

/** The commit that the run's branch is at now. Gives nothing for a tag or a pull request, or without a clone to ask from. */
export async function branchTip(context: Context, signal: AbortSignal | undefined): Promise<string | undefined> {
  const { directories, env, branch, tag, pullRequest, commit } = context;
  if (tag !== undefined || pullRequest || !isCommitId(commit)) return undefined;
  const options = { cwd: directories.workspace, env, signal, timeout: 120_000 };
  const remote = await runGit(['remote', 'get-url', 'origin'], options);
  signal?.throwIfAborted();
  if (remote.code !== 0) return undefined;
  const { code, stdout } = await runGit(['ls-remote', 'origin', `refs/heads/${branch}`], options);
  if (code === 0) return tipIn(stdout, branch);
  throw new Error(`"git ls-remote" could not tell whether ${branch} has moved on. Retry this job, or set "store".`);
}
