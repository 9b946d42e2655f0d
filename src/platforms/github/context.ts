import { readSmallFile } from '../../paths/small-file.ts';
import { Checkout, confirmOnDefaultBranch } from '../git/checkout.ts';
import { repositoryOf } from '../git/remote.ts';
import type { ContextSource, RunContext } from '../run.ts';
import { isDefaultBranch, positiveInteger, pullRequestOf, withOverrides } from '../run.ts';

interface Payload {
  repository?: { default_branch?: string };
  pull_request?: { head?: { ref?: string; repo?: { full_name?: string } | null }; base?: { ref?: string } };
}

/** The events that GitHub itself lets write the default branch's caches. */
const trustedEvents = new Set([
  'push',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'delete',
  'registry_package',
  'page_build',
]);

/** An outsider can start these events, yet they run under the name of one of the repository's branches. */
const untrustedEvents = new Set(['pull_request_target', 'workflow_run', 'issue_comment']);

/** Whoever starts one of these can have the workflow check out any commit. */
const manualEvents = new Set(['workflow_dispatch', 'repository_dispatch']);

/** These events run only on the default branch, so their ref names it when the payload does not. */
const defaultBranchEvents = new Set(['schedule', 'repository_dispatch', 'workflow_run', 'issue_comment', 'delete']);

/** GitHub sends no event of more than 25 MB. */
const maxPayloadBytes = 32 * 1024 * 1024;

export async function readGitHubRun({ env, cwd, overrides }: ContextSource): Promise<RunContext> {
  const event = env.GITHUB_EVENT_NAME ?? '';
  const ref = env.GITHUB_REF ?? '';
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const name = ref.replace(/^refs\/(?:heads|tags)\//, '');
  // Only the ref makes a run a pull request's. A privileged run that merely concerns one must not read what it wrote.
  const pullRequest = pullRequestOf(
    /^refs\/pull\/(\d+)\//.exec(ref)?.[1],
    env.GITHUB_BASE_REF || payload.pull_request?.base?.ref,
  );
  const defaultBranch =
    overrides?.defaultBranch ||
    payload.repository?.default_branch ||
    (defaultBranchEvents.has(event) && name) ||
    (await Checkout.around(cwd, env)?.defaultBranch()) ||
    'main';
  const slug = (env.GITHUB_REPOSITORY ?? '').toLowerCase();

  const run = withOverrides(
    {
      platform: 'github',
      repository: repositoryOf(`${env.GITHUB_SERVER_URL || 'https://github.com'}/${slug}`) ?? '',
      namespace: slug || 'default',
      branch: (pullRequest && (env.GITHUB_HEAD_REF || payload.pull_request?.head?.ref)) || name,
      defaultBranch,
      tag: ref.startsWith('refs/tags/') ? name : undefined,
      pullRequest,
      commit: env.GITHUB_SHA ?? '',
      workflow: env.GITHUB_WORKFLOW ?? '',
      workflowFile: /\/workflows\/([^/]+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[1],
      job: env.GITHUB_JOB ?? '',
      matrix: '',
      build: env.GITHUB_RUN_ID ?? '',
      buildNumber: env.GITHUB_RUN_NUMBER ?? '',
      attempt: positiveInteger(env.GITHUB_RUN_ATTEMPT) ?? 1,
    },
    overrides,
  );

  const readOnly = whyReadOnly(run, event);
  if (readOnly || !manualEvents.has(event) || !isDefaultBranch(run)) return { ...run, readOnly };
  // GITHUB_SHA is always on the branch, so only a checkout of another commit needs to be confirmed.
  const checkout = Checkout.around(cwd, env);
  const eventCommit = env.GITHUB_SHA ?? '';
  if (!checkout || checkout.files().commit() === eventCommit || (await checkout.isAncestorOf(eventCommit))) return run;
  return confirmOnDefaultBranch(run, checkout);
}

function whyReadOnly(run: RunContext, event: string): string | undefined {
  if (run.branch === '') return 'GITHUB_REF names no branch or tag';
  if (untrustedEvents.has(event)) return `it was started by ${event}`;
  // Once a pull request is merged, its events carry the base branch's ref.
  if (event.startsWith('pull_request') && !run.pullRequest) return 'it was started by a pull request that is closed';
  if (event && isDefaultBranch(run) && !trustedEvents.has(event)) return `it was started by ${event}`;
  return undefined;
}

export function readPayload(path: string | undefined): Payload {
  try {
    return (path && JSON.parse(readSmallFile(path, maxPayloadBytes)?.toString() ?? '')) || {};
  } catch {
    // The file is often not mounted in a container, and nothing that decides trust comes from it alone.
    return {};
  }
}
