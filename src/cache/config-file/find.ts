/** Finds a step's configuration file, and the folder where its paths start. */
import { basename, dirname, join, relative, sep } from 'node:path';
import type { Context } from '../../base/context.ts';
import { ConfigurationError, unlessFsError } from '../../base/errors.ts';
import type { OptionSource } from '../../options/option.ts';
import type { StepOptions } from '../../options/parse-caches.ts';
import { refuserFor, spellOption } from '../../options/parse-options.ts';
import { isWithin } from '../../paths/patterns.ts';
import { statIfExists } from '../../paths/stat.ts';
import { resolveFolder } from '../../stores/location.ts';
import { checkoutsBelow, foldersUpToRoot } from './checkouts.ts';

export interface FoundFile {
  path: string;
  /** Its path from the step's folder. */
  name: string;
  /** Where its relative paths start. */
  root: string;
  /** The root of the checkout that it describes. */
  checkout: string;
}

export const standardNames = ['.pitlane.yml', '.pitlane.yaml'];
const isStandard = (path: string): boolean => standardNames.includes(basename(path));

/** A link that leads nowhere counts too, so that it is reported and not passed over. */
const exists = (path: string): boolean => unlessFsError(() => statIfExists(path)) !== undefined;

const standardFilesIn = (folder: string): string[] => standardNames.map((name) => join(folder, name)).filter(exists);

function nameOf(path: string, { directories }: Context): string {
  return relative(directories.workspace, path).replaceAll(sep, '/') || '.';
}

/** The nearest file at or above the step's folder, else the one in a checkout below it. */
function findStandardFile(source: OptionSource, context: Context): string | undefined {
  const nearest = foldersUpToRoot(context)
    .map(standardFilesIn)
    .find((files) => files.length > 0);
  const files = nearest ?? checkoutsBelow(context).flatMap(standardFilesIn);
  if (files.length <= 1) return files[0];
  const names = files.map((file) => nameOf(file, context)).join(' and ');
  throw new ConfigurationError(
    `Found ${names}, and a step reads one file. Keep one, or name the right one with ${spellOption('config', source)}.`,
  );
}

function findNamedFile(config: string, source: OptionSource, { directories, platform }: Context): string {
  const path = resolveFolder(config, 'config', directories);
  if (exists(path)) return path;
  const remedy = platform === 'local' ? 'Correct the path.' : 'Run this step after the checkout, or correct the path.';
  return refuserFor('config', source)(`names ${path}, which does not exist. ${remedy}`);
}

function checkoutFor(path: string, context: Context): string {
  const around = foldersUpToRoot(context);
  const top = around.at(-1) as string;
  if (isStandard(path) && around.includes(dirname(path))) return top;
  const below = checkoutsBelow(context);
  const holder = below.find((checkout) => isWithin(checkout, path));
  const onlyOne = below.length === 1 ? below[0] : undefined;
  return holder ?? onlyOne ?? top;
}

export function findConfigFile(
  { config, only }: StepOptions,
  source: OptionSource,
  context: Context,
): FoundFile | undefined {
  const path = config === undefined ? findStandardFile(source, context) : findNamedFile(config, source, context);
  if (path === undefined && only !== undefined) {
    const problem = `picks from .pitlane.yml, and there is none in ${foldersUpToRoot(context).at(-1)}.`;
    const remedy = `Run this step after the checkout, or name the file with ${spellOption('config', source)}.`;
    refuserFor('only', source)(`${problem} ${remedy}`);
  }
  if (path === undefined) return undefined;
  const checkout = checkoutFor(path, context);
  // A `.pitlane.yml` describes the folder that it is in. A file such as `ci/caches.yml` describes the checkout.
  const root = isStandard(path) ? dirname(path) : checkout;
  return { path, name: nameOf(path, context), root, checkout };
}
