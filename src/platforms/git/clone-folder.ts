import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Environment } from '../../base/context.ts';
import { isWithin } from '../../paths/patterns.ts';
import { GitFiles, workTreeAround } from './files.ts';
import { repositoryOf } from './remote.ts';

const realPath = (path: string): string => (existsSync(path) ? realpathSync.native(path) : resolve(path));

/** The folder that the platform made for the job's checkout, if `directory` lies in it. */
export function jobFolderAround(directory: string, env: Environment): string | undefined {
  const given = env.GITHUB_ACTIONS === 'true' ? env.GITHUB_WORKSPACE : env.BUILDKITE_BUILD_CHECKOUT_PATH;
  return given && isWithin(realPath(given), realPath(directory)) ? realPath(given) : undefined;
}

/** The path from the root of the run's clone to `directory`, with `/`. It is empty at the root and outside any clone. */
export function folderInClone(directory: string, env: Environment, repository: string): string {
  const path = realPath(directory);
  const jobFolder = jobFolderAround(path, env);
  const root = jobFolder === undefined ? workTreeAround(path) : cloneRootIn(jobFolder, path, repository);
  return root === undefined ? '' : relative(root, path).replaceAll(sep, '/');
}

/** A workflow may check the repository out into a subfolder. A submodule or a second repository is only a folder. */
function cloneRootIn(jobFolder: string, path: string, repository: string): string {
  let root = jobFolder;
  for (const name of relative(jobFolder, path).split(sep)) {
    if (existsSync(join(root, '.git'))) break;
    root = join(root, name);
  }
  return root !== jobFolder && isCloneOf(repository, root) ? root : jobFolder;
}

export function isCloneOf(repository: string, root: string): boolean {
  return repositoryOf(new GitFiles(root).origin() ?? '') === repository;
}
