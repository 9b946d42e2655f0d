/** Asks git whether one commit descends from another. It may fetch, but changes no branch or checked-out file. */
import type { Context } from '../../base/context.ts';
import { type Call, ServiceError } from '../../network/call.ts';
import { fetchOnly, type GitResult, runGit } from './run-git.ts';

function failure(command: string, { stderr }: GitResult): ServiceError {
  const reason = (stderr.trim().split('\n')[0] ?? '').replace(/\/\/[^/\s]*@/g, '//').slice(0, 200);
  return new ServiceError('transient', `"git ${command}" failed${reason && ` (${reason})`}`);
}

/** Whether `commit` descends from the run's commit. Undefined unless a clone has the run's and can fetch the other. */
export async function descendsInClone(context: Context, commit: string, call: Call): Promise<boolean | undefined> {
  const own = context.commit;
  const git = async (...args: string[]): Promise<GitResult> => {
    const result = await runGit(args, { cwd: context.directories.workspace, env: context.env, signal: call.signal });
    call.signal.throwIfAborted();
    call.onBytes?.(0);
    return result;
  };
  const has = async (id: string): Promise<boolean> => (await git('cat-file', '-e', `${id}^{commit}`)).code === 0;
  const isShallow = async (): Promise<boolean> => (await git('rev-parse', '--is-shallow-repository')).stdout === 'true';
  const isAncestor = async (from: string, to: string): Promise<boolean> => {
    const answer = await git('merge-base', '--is-ancestor', from, to);
    if (answer.code !== 0 && answer.code !== 1) throw failure('merge-base', answer);
    return answer.code === 0;
  };
  /** Undefined if the clone cannot tell. In a shallow clone, finding no path between the two proves nothing. */
  const compare = async (): Promise<boolean | undefined> => {
    if (!(await has(commit))) return undefined;
    if (await isAncestor(commit, own)) return false;
    if (await isAncestor(own, commit)) return true;
    return (await isShallow()) ? undefined : false;
  };

  if (!(await has(own))) return undefined;
  let answer = await compare();
  const remotes = answer === undefined ? (await git('remote')).stdout.split('\n') : [];
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  if (!remote) return answer;

  /** Resolves to false if the remote no longer has the commit. */
  const fetch = async (id: string, ...options: string[]): Promise<boolean> => {
    const from = (source: string): Promise<GitResult> => git(...fetchOnly, ...options, '--', remote, source);
    let fetched = await from(id);
    // Some servers refuse to send a commit by its id, and send only branches and tags.
    if (/unadvertised object/.test(fetched.stderr)) fetched = await from(context.branch);
    if (fetched.code === 0) return has(id);
    if (/not our ref|couldn't find remote ref|no such remote ref/i.test(fetched.stderr)) return false;
    throw failure('fetch', fetched);
  };
  // Most often the other commit is a recent ancestor, and fetching that by its id would bring its whole history.
  const deepened = (await isShallow()) && (await fetch(own, '--deepen=100'));
  if (deepened) answer = await compare();
  if (answer !== undefined) return answer;
  const exists = await fetch(commit);
  if (!exists) return false;
  answer = await compare();
  if (answer !== undefined) return answer;
  return (await fetch(commit, '--unshallow')) && isAncestor(own, commit);
}
