import type { Context } from '../context/context.ts';

/** A token for GitHub must not be shown to whatever other host the repository is on. */
export function isOnGitHub({ repository, platform, env }: Context): boolean {
  const isKnown = /^(github\.com|[^/]+\.ghe\.com)\//.test(repository) || Boolean(env.GITHUB_API_URL);
  return repository.split('/').length === 3 && !repository.startsWith('local/') && (isKnown || platform === 'github');
}
