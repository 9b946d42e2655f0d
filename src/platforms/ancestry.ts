/** Asks GitHub, or else the clone, whether one commit descends from another. */
import type { Context } from '../base/context.ts';
import type { Controls } from '../base/controls.ts';
import { type Call, errorKindOf, ignoreMissing, ServiceError } from '../network/call.ts';
import { senderFor } from '../network/retry.ts';
import { descendsInClone } from './git/descent.ts';
import { isCommitId } from './git/run-git.ts';
import { GitHubClient, isOnGitHub } from './github/client.ts';

/** Whether `commit` strictly descends from `ancestor`. */
export type Descends = (commit: string, ancestor: string) => Promise<boolean>;

export interface Ancestry {
  /** Compares commits until `signal` aborts. A comparison rejects if GitHub or git could have answered, but failed. */
  until(signal: AbortSignal): Descends;
  close(): void;
}

const timeLimit = 10 * 60_000;
const gitStallTimeout = 5 * 60_000;
const gitHubStallTimeout = 30_000;

export function ancestryFor(context: Context, token: string | undefined, controls: Controls): Ancestry {
  const { onNotice = () => undefined } = controls;
  let client: GitHubClient | undefined;
  const known = new Map<string, boolean>();
  let hasWarned = false;

  /** Undefined if GitHub does not know the ancestor, because then its 404 says nothing about the other commit. */
  async function askGitHub(commit: string, ancestor: string, call: Call): Promise<boolean | undefined> {
    client ??= new GitHubClient(context, { token });
    // Only the first page carries the changed files.
    const comparison = await client
      .request('contents: read', call, (rest, common) =>
        rest.repos.compareCommitsWithBasehead({ ...common, basehead: `${ancestor}...${commit}`, per_page: 1, page: 2 }),
      )
      .catch(ignoreMissing);
    if (comparison) return comparison.status === 'ahead';
    const found = await client
      .request('contents: read', call, (rest, common) => rest.git.getCommit({ ...common, commit_sha: ancestor }))
      .catch(ignoreMissing);
    return found ? false : undefined;
  }

  async function ask(commit: string, ancestor: string, signal: AbortSignal): Promise<boolean | undefined> {
    const sender = (stallTimeout: number) => senderFor({ signal, onNotice }, timeLimit, stallTimeout);
    const askGit = () =>
      sender(gitStallTimeout)((call) => descendsInClone({ ...context, commit: ancestor }, commit, call));
    if (!token || !isOnGitHub(context)) return askGit();
    try {
      const answer = await sender(gitHubStallTimeout)((call) => askGitHub(commit, ancestor, call));
      if (answer !== undefined) return answer;
    } catch (error) {
      if (!(error instanceof ServiceError) || errorKindOf(error) === 'transient') throw error;
      return (await askGit()) ?? Promise.reject(error);
    }
    return askGit();
  }

  async function descends(commit: string, ancestor: string, signal: AbortSignal): Promise<boolean> {
    if (!isCommitId(commit) || commit.toLowerCase() === ancestor.toLowerCase()) return false;
    const pair = `${ancestor} ${commit}`;
    const answer = known.get(pair) ?? (isCommitId(ancestor) ? await ask(commit, ancestor, signal) : undefined);
    if (answer === undefined && !hasWarned) {
      hasWarned = true;
      onNotice(
        'Neither GitHub nor a clone here can tell whether this commit is older than another, so it counts as the newest. Check the repository out first, or set "token".',
      );
    }
    known.set(pair, answer ?? false);
    return answer ?? false;
  }

  return {
    until: (signal) => (commit, ancestor) => descends(commit, ancestor, signal),
    close: () => client?.close(),
  };
}
