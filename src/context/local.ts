import { Checkout } from './checkout.ts';
import { repositoryOf } from './remote.ts';
import { type ContextSource, type Run, withOverrides } from './run.ts';

const NO_REPOSITORY: Run = {
  platform: 'local',
  repository: '',
  namespace: 'default',
  branch: 'main',
  defaultBranch: 'main',
  commit: '',
  workflow: '',
  job: '',
  matrix: '',
  build: '',
  buildNumber: '',
  attempt: 1,
};

/** git refuses this as a branch's name, so a detached commit never writes a real branch's scope. */
const DETACHED = 'HEAD';

export async function readLocalRun({ env, cwd, overrides = {} }: ContextSource): Promise<Run> {
  const checkout = Checkout.around(cwd, env);
  if (!checkout) return withOverrides(NO_REPOSITORY, overrides);

  const [commit, branch, defaultBranch, names] = await Promise.all([
    overrides.commit ?? checkout.head(),
    overrides.branch ?? checkout.branch(),
    overrides.defaultBranch ?? checkout.defaultBranch(),
    namesOf(checkout),
  ]);
  const detached = branch === undefined && commit !== undefined;
  const tag = detached ? await checkout.tag() : undefined;
  const run: Run = {
    ...NO_REPOSITORY,
    ...names,
    branch: branch ?? tag ?? (detached ? DETACHED : NO_REPOSITORY.branch),
    defaultBranch: defaultBranch ?? NO_REPOSITORY.defaultBranch,
    tag,
    commit: commit ?? '',
  };
  return withOverrides(run, overrides);
}

async function namesOf(checkout: Checkout): Promise<Pick<Run, 'repository' | 'namespace'> | undefined> {
  const repository = repositoryOf((await checkout.remote()) ?? '');
  if (repository) return { repository, namespace: repository.slice(repository.indexOf('/') + 1) };
  // Clones of a folder have different remotes, but the same first commit.
  const root = (await checkout.rootCommit())?.slice(0, 12);
  return root ? { repository: `local/git/${root}`, namespace: `git/${root}` } : undefined;
}
