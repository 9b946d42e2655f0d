/** Tells which of two commits is the newer. Neither a run's number nor a date does. */
import type { Controls } from '../cache/controls.ts';
import type { Context } from '../context/context.ts';
import { lazily } from '../lazily.ts';
import { type Call, ServiceError, troubleOf } from '../network/call.ts';
import { isOnGitHub } from '../network/github-host.ts';
import { Http } from '../network/http.ts';
import { unlessMissing } from '../network/missing.ts';
import { retrying } from '../network/retry.ts';
import { descendsInClone, gitTimeout } from './descent.ts';

export interface Ancestry {
  /** Whether `commit` strictly descends from this run's. Rejects if that could be known but is not. */
  isNewer(commit: string, signal: AbortSignal): Promise<boolean>;
  close(): void;
}

const isCommit = (text: string): boolean => /^[0-9a-f]{7,64}$/i.test(text);

export function ancestryFor(context: Context, token: string | undefined, { onNotice }: Controls): Ancestry {
  const own = context.commit;
  const http = new Http(context.env);
  const connect = lazily(async () => new (await import('../network/github-api.ts')).GitHubApi(context, token, http));
  let hasTold = false;

  /** Gives nothing if GitHub does not know this run's own commit: then its 404 says nothing of the other. */
  async function askGitHub(commit: string, call: Call): Promise<boolean | undefined> {
    const api = await connect();
    // Only the first page carries the changed files.
    const comparison = await api
      .request('contents: read', call, (rest, common) =>
        rest.repos.compareCommitsWithBasehead({ ...common, basehead: `${own}...${commit}`, per_page: 1, page: 2 }),
      )
      .catch(unlessMissing);
    if (comparison) return comparison.data.status === 'ahead';
    const known = await api
      .request('contents: read', call, (rest, common) => rest.git.getCommit({ ...common, commit_sha: own }))
      .catch(unlessMissing);
    return known && false;
  }

  async function ask(commit: string, signal: AbortSignal): Promise<boolean | undefined> {
    const insist = <T>(stall: number, request: (call: Call) => Promise<T>): Promise<T> =>
      retrying(request, { signal }, { stall, deadline: performance.now() + 10 * 60_000, onNotice });
    const askGit = (): Promise<boolean | undefined> =>
      insist(gitTimeout, (call) => descendsInClone(context, commit, call));
    if (!token || !isOnGitHub(context)) return askGit();
    try {
      const answer = await insist(30_000, (call) => askGitHub(commit, call));
      if (answer !== undefined) return answer;
    } catch (error) {
      if (!(error instanceof ServiceError) || troubleOf(error) === 'transient') throw error;
      return (await askGit()) ?? Promise.reject(error);
    }
    return askGit();
  }

  return {
    async isNewer(commit, signal) {
      if (!isCommit(commit) || commit.toLowerCase() === own.toLowerCase()) return false;
      const answer = isCommit(own) ? await ask(commit, signal) : undefined;
      if (answer === undefined && !hasTold) {
        hasTold = true;
        onNotice?.(
          'Neither GitHub nor a clone here can tell whether this commit is older than another, so it counts as the newest. Check the repository out first, or set "token".',
        );
      }
      return answer ?? false;
    },
    close: () => http.close(),
  };
}
