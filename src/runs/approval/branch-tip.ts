import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { environmentFor } from '../../child-environment.ts';
import type { Context } from '../../context/context.ts';

/** The commit that the run's branch is at now. Gives nothing for a tag or a pull request, or without a clone to ask from. */
export async function branchTip(context: Context, signal: AbortSignal | undefined): Promise<string | undefined> {
  const { directories, env, branch, tag, pullRequest, commit } = context;
  if (tag !== undefined || pullRequest || !/^[0-9a-f]{7,64}$/i.test(commit)) return undefined;
  const options = {
    cwd: directories.workspace,
    env: { ...environmentFor('tool', env), GIT_TERMINAL_PROMPT: '0' },
    signal,
    timeout: 120_000,
  };
  const git = async (...args: string[]): Promise<string> => (await promisify(execFile)('git', args, options)).stdout;
  const remote = await git('remote', 'get-url', 'origin').catch(() => '');
  signal?.throwIfAborted();
  if (remote === '') return undefined;
  const ref = `refs/heads/${branch}`;
  const listed = await git('ls-remote', 'origin', ref).catch(() => {
    throw new Error(`"git ls-remote" could not tell whether ${branch} has moved on. Retry this job, or set "store".`);
  });
  const rows = listed.split('\n').map((line) => line.trim().split('\t'));
  return rows.find(([, name]) => name === ref)?.[0];
}
