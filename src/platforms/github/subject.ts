import type { Context } from '../../base/context.ts';
import { readPayload } from './context.ts';

type Repository = { full_name?: string } | null;

interface Payload {
  pull_request?: { number?: number; head?: { ref?: string; sha?: string; repo?: Repository } };
  workflow_run?: { workflow_id?: number; head_branch?: string; head_sha?: string; head_repository?: Repository };
}

/** The branch and commit that a run on GitHub is about. For several events, GITHUB_REF and GITHUB_SHA name others. */
export interface RunSubject {
  /** The run's context, with the branch and commit that were pushed. */
  context: Context;
  /** `owner/name` of the repository that they were pushed to, and the branch's name there. */
  source: string;
  branch: string;
  /** Under `workflow_run`, the workflow whose end started this run. */
  upstream?: number | undefined;
}

export function subjectOf(context: Context): RunSubject {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: own = '' } = context.env;
  const { pull_request: pull, workflow_run: run } = readPayload(path) as Payload;
  if (event === 'workflow_run' && run?.head_sha && run.head_branch) {
    const [source, branch] = [run.head_repository?.full_name ?? '', run.head_branch];
    const pushed = { commit: run.head_sha, branch: source === own ? branch : `${source}:${branch}` };
    return { context: { ...context, ...pushed }, source, branch, upstream: run.workflow_id };
  }
  if (pull?.number && pull.head?.sha && (context.pullRequest || event === 'pull_request_target')) {
    // Use the pull request's head commit, because one of its merge commits never descends from another.
    const pushed = { commit: pull.head.sha, pullRequest: context.pullRequest ?? { number: pull.number } };
    return { context: { ...context, ...pushed }, source: pull.head.repo?.full_name ?? '', branch: pull.head.ref ?? '' };
  }
  return { context, source: own, branch: context.branch };
}
