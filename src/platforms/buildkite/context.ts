import type { Environment } from '../../base/context.ts';
import { Checkout, confirmOnDefaultBranch } from '../git/checkout.ts';
import { repositoryOf } from '../git/remote.ts';
import type { ContextSource, RunContext } from '../run.ts';
import { isDefaultBranch, positiveInteger, pullRequestOf, withOverrides } from '../run.ts';

/**
 * Buildkite marks a push as a pull request's whenever its branch is the head of one, as main is of a pull request into
 * `production`. A fork's branch may be called main too, and a merge of the two is not main either.
 */
function buildsOwnDefaultBranch(env: Environment, defaultBranch: string): boolean {
  const own = repositoryOf(env.BUILDKITE_REPO ?? '');
  const isOwn = own !== undefined && own === repositoryOf(env.BUILDKITE_PULL_REQUEST_REPO ?? '');
  return isOwn && env.BUILDKITE_BRANCH === defaultBranch && env.BUILDKITE_PULL_REQUEST_USING_MERGE_REFSPEC !== 'true';
}

/** The key that `plan` gives a step without one differs from build to build, so no cache may be named after it. */
function stepKeyOf({ BUILDKITE_STEP_KEY: key = '' }: Environment): string {
  return /^pitlane-[0-9a-f]{8}-\d+$/.test(key) ? '' : key;
}

export async function readBuildkiteRun({ env, cwd, overrides }: ContextSource): Promise<RunContext> {
  const checkout = Checkout.around(cwd, env);
  const commit = env.BUILDKITE_COMMIT === 'HEAD' ? await checkout?.head() : env.BUILDKITE_COMMIT;
  const defaultBranch =
    overrides?.defaultBranch || env.BUILDKITE_PIPELINE_DEFAULT_BRANCH || (await checkout?.defaultBranch()) || 'main';
  const pullRequest = buildsOwnDefaultBranch(env, defaultBranch)
    ? undefined
    : pullRequestOf(env.BUILDKITE_PULL_REQUEST, env.BUILDKITE_PULL_REQUEST_BASE_BRANCH);
  const tag = (!pullRequest && env.BUILDKITE_TAG) || undefined;
  const slugs = [env.BUILDKITE_ORGANIZATION_SLUG, env.BUILDKITE_PIPELINE_SLUG].filter(Boolean);

  const run = withOverrides(
    {
      platform: 'buildkite',
      repository: repositoryOf(env.BUILDKITE_REPO ?? '') ?? '',
      namespace: slugs.join('/').toLowerCase() || 'default',
      branch: tag ?? env.BUILDKITE_BRANCH ?? '',
      defaultBranch,
      tag,
      pullRequest,
      commit: commit ?? '',
      workflow: env.BUILDKITE_PIPELINE_SLUG ?? '',
      job: stepKeyOf(env) || env.BUILDKITE_LABEL || '',
      matrix: '',
      build: env.BUILDKITE_BUILD_ID ?? '',
      buildNumber: env.BUILDKITE_BUILD_NUMBER ?? '',
      attempt: (positiveInteger(env.BUILDKITE_RETRY_COUNT) ?? 0) + 1,
    },
    overrides,
  );

  if (run.branch === '') return { ...run, readOnly: 'BUILDKITE_BRANCH names no branch' };
  // Only a webhook guarantees that the commit is on the branch. With any other source, a person can type in both.
  const isFromWebhook = (env.BUILDKITE_SOURCE || 'webhook') === 'webhook';
  return isFromWebhook || !isDefaultBranch(run) ? run : confirmOnDefaultBranch(run, checkout);
}
