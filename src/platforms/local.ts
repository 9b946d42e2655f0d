/** Reads the context from git, for a run outside CI. */
import type { ContextOverrides } from '../base/context.ts';
import { Checkout } from './git/checkout.ts';
import { repositoryOf } from './git/remote.ts';
import { type ContextSource, type RunContext, withOverrides } from './run.ts';

const noRepository: RunContext = {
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
const detachedBranch = 'HEAD';

export async function readLocalRun({ env, cwd, overrides = {} }: ContextSource): Promise<RunContext> {
  const checkout = Checkout.around(cwd, env);
  if (!checkout) return withOverrides(noRepository, overrides);

  const [commit, branch, defaultBranch, names] = await Promise.all([
    checkout.head(),
    checkout.branch(),
    overrides.defaultBranch ?? checkout.defaultBranch(),
    namesOf(checkout),
  ]);
  const unusable = commit === undefined && branch === undefined ? await checkout.whyUnusable() : undefined;
  if (unusable) return withOverrides(runWithoutGit(checkout, unusable, overrides), overrides);

  const tag = branch === undefined && overrides.branch === undefined ? await checkout.tag() : undefined;
  const run: RunContext = {
    ...noRepository,
    ...names,
    branch: branch ?? tag ?? detachedBranch,
    defaultBranch: defaultBranch ?? noRepository.defaultBranch,
    tag,
    commit: commit ?? '',
  };
  return withOverrides(run, overrides);
}

/** Without git, the clone's files are trusted to choose what to restore. To save, the user has to name the branch. */
function runWithoutGit(checkout: Checkout, unusable: string, overrides: ContextOverrides): RunContext {
  const files = checkout.files();
  const run: RunContext = {
    ...noRepository,
    ...namesFromRemote(files.origin()),
    branch: files.branch() ?? detachedBranch,
    defaultBranch: files.defaultBranch() ?? noRepository.defaultBranch,
    commit: files.commit() ?? '',
  };
  if (overrides.branch !== undefined || overrides.pullRequest !== undefined) return run;
  const warning = `This run saves nothing, because ${unusable}. Mend that, or name the branch with --branch.`;
  return { ...run, readOnly: unusable, warning };
}

type Names = Pick<RunContext, 'repository' | 'namespace'>;

function namesFromRemote(remote: string | undefined): Names | undefined {
  const repository = repositoryOf(remote ?? '');
  return repository ? { repository, namespace: repository.slice(repository.indexOf('/') + 1) } : undefined;
}

async function namesOf(checkout: Checkout): Promise<Names | undefined> {
  const names = namesFromRemote(await checkout.remote());
  if (names) return names;
  // Clones of a folder have different remotes, but the same first commit.
  const root = (await checkout.rootCommit())?.slice(0, 12);
  return root ? { repository: `local/git/${root}`, namespace: `git/${root}` } : undefined;
}
