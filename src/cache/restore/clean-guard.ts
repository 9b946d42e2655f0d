/** Stops the option `clean` from emptying the root, the home directory, the workspace or a checkout. */
import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Directories } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { realPathOf } from '../../base/raw-names.ts';
import { isWithin } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { workTreeAround } from '../../platforms/git/files.ts';

const remedy = 'Name the folders to cache in "path", or remove "clean".';

/** Patterns such as `*` and `.*` cover a folder as much as its own name does. */
function covers(selection: Selection, folder: string): boolean {
  const anyNames = ['any-name-at-all', '.any-name-at-all', '.git'];
  return anyNames.some((name) => selection.at(join(folder, name), true).selected);
}

/** Checks the folders that the configuration alone determines, so a refusal fails the step. */
export function refuseToCleanAnchors(selection: Selection, { workspace, home }: Directories): void {
  const protectedFolders: [what: string, folder: string | undefined][] = [
    ['the root folder', parse(workspace).root],
    ['the home directory', home],
    ['the checkout', workTreeAround(workspace)],
    ['the workspace', workspace],
  ];
  for (const [what, folder] of protectedFolders) {
    if (folder === undefined) continue;
    const real = existsSync(folder) ? realPathOf(folder) : folder;
    const isBehindLink = [...selection.links.values()].some((target) => isWithin(target, real));
    if (covers(selection, folder) || covers(selection, real) || isBehindLink) {
      throw new ConfigurationError(`"clean" would delete files throughout ${what}, ${folder}. ${remedy}`);
    }
  }
}

/** Checks for a clone in a cached folder. That depends on the machine, so a refusal does not fail the step. */
export function refuseToCleanClones(selection: Selection): void {
  const clone = selection.searchRoots().find((root) => existsSync(join(root, '.git')) && covers(selection, root));
  if (clone) throw new Error(`"clean" would delete files throughout the checkout ${clone}. ${remedy}`);
}
