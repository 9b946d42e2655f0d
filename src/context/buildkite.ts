import { Checkout, confirmOnDefaultBranch } from './checkout.ts';
import { repositoryOf } from './remote.ts';
import { type ContextSource, isDefaultBranch, positiveInteger, pullRequestOf, type Run, withOverrides } from './run.ts';

export async function readBuildkiteRun({ env, cwd, overrides }: ContextSource): Promise<Run> {
  const checkout = Checkout.around(cwd, env);
  const pullRequest = pullRequestOf(env.BUILDKITE_PULL_REQUEST, env.BUILDKITE_PULL_REQUEST_BASE_BRANCH);
  const tag = (!pullRequest && env.BUILDKITE_TAG) || undefined;
  const commit = env.BUILDKITE_COMMIT === 'HEAD' ? await checkout?.head() : env.BUILDKITE_COMMIT;
  const defaultBranch =
    overrides?.defaultBranch || env.BUILDKITE_PIPELINE_DEFAULT_BRANCH || (await checkout?.defaultBranch()) || 'main';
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
      job: env.BUILDKITE_STEP_KEY || env.BUILDKITE_LABEL || '',
      matrix: '',
      build: env.BUILDKITE_BUILD_ID ?? '',
      buildNumber: env.BUILDKITE_BUILD_NUMBER ?? '',
      attempt: (positiveInteger(env.BUILDKITE_RETRY_COUNT) ?? 0) + 1,
    },
    overrides,
  );

  if (run.branch === '') return { ...run, readOnly: 'BUILDKITE_BRANCH names no branch' };
  // Only a webhook pairs a branch with its commit. Any other source lets a person type the two apart.
  const paired = (env.BUILDKITE_SOURCE || 'webhook') === 'webhook';
  return paired || !isDefaultBranch(run) ? run : confirmOnDefaultBranch(run, checkout);
}
