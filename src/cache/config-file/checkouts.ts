/** Finds the root of the checkout that a step works on. */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Context } from '../../base/context.ts';
import { unlessFsError } from '../../base/errors.ts';
import { realPathIfAny } from '../../base/raw-names.ts';
import { isCloneOf } from '../../platforms/git/clone-folder.ts';

/** This is deep enough for Go's `src/github.com/owner/name`, with one folder to spare. */
const maxDepth = 5;

const isClone = (folder: string): boolean => existsSync(join(folder, '.git'));

function subfoldersOf(folder: string): string[] {
  const entries = unlessFsError(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  const folders = entries.filter((entry) => entry.isDirectory() && entry.name !== 'node_modules');
  return folders.map(({ name }) => join(folder, name)).sort();
}

/** The clones of the run's own repository that lie nearest below the workspace. */
function clonesBelow({ directories, repository }: Context): string[] {
  let level = [directories.workspace];
  for (let depth = 1; depth <= maxDepth; depth++) {
    level = level.filter((folder) => !isClone(folder)).flatMap(subfoldersOf);
    const clones = level.filter((folder) => isClone(folder) && isCloneOf(repository, folder));
    if (clones.length > 0) return clones;
  }
  return [];
}

/** The folders from the step's own up to the root of its checkout. Outside any clone, that is the step's alone. */
export function foldersUpToRoot({ directories: { workspace }, folder }: Context): string[] {
  if (!folder) return [workspace];
  // `folder` was measured on the real path.
  const start = realPathIfAny(workspace) ?? workspace;
  return [workspace, ...folder.split('/').map((_, index) => resolve(start, '../'.repeat(index + 1)))];
}

/** An action always runs in the workspace, although the workflow may have checked the repository out below it. */
export function checkoutsBelow(context: Context): string[] {
  return context.platform === 'github' && !context.folder ? clonesBelow(context) : [];
}
