/** Joins the caches of a configuration file with the options of the step that uses them. */
import type { Front } from '../option.ts';
import { emptyOptionsIn, type StepOptions, toSettings } from '../parse-caches.ts';
import { defaultsOf, refuserFor, spellOption } from '../parse-options.ts';
import { pickCaches } from '../pick-caches.ts';
import { itemOptions } from '../tables/cache-options.ts';
import type { CacheSettings } from '../tables/cache-settings.ts';
import type { DefinedCache } from '../tables/config-file-options.ts';

/** A configuration file that has been read. It is plain JSON, so that a restore can hand it to its save. */
export interface ConfigFile {
  /** The file's path from `stepFolder`, for messages and reports. */
  name: string;
  /** Where the step runs. */
  stepFolder: string;
  /** Where the caches' relative paths start. */
  root: string;
  caches: DefinedCache[];
}

/** These tell one cache from another, so one value cannot stand for those of several. */
const keyFields = ['key', 'restoreKeys', 'aliases'] as const;

/** The step's options win, because the step is more specific than the file and more trusted. */
export function settingsFromFile(
  file: ConfigFile,
  { given, only }: StepOptions,
  raw: Record<string, unknown>,
  source: { front: Front },
): CacheSettings[] {
  const picked = only ? pickCaches(file.caches, only, file.name, source) : file.caches;
  const instead = `To leave the file aside, set ${spellOption('path', source)} or ${spellOption('preset', source)}.`;
  if (given.name !== undefined) {
    const remedy = `To pick a cache by its name, use ${spellOption('only', source)}.`;
    refuserFor('name', source)(`cannot rename the caches of ${file.name}. ${remedy} ${instead}`);
  }
  const keyField = keyFields.find((field) => given[field] !== undefined);
  if (keyField && picked.length > 1) {
    const problem = `is for one cache, but this step uses ${picked.length} from ${file.name}.`;
    refuserFor(
      itemOptions[keyField].name,
      source,
    )(`${problem} Pick one with ${spellOption('only', source)}. ${instead}`);
  }

  const { preset: _, ...overrides } = given;
  const defaults = defaultsOf(itemOptions, source.front);
  const configFile = { name: file.name, stepFolder: file.stepFolder };
  return picked.map((cache) => ({
    ...toSettings({ ...defaults, ...cache, ...overrides }, { ...source, within: file.name }),
    ...emptyOptionsIn({ key: raw.key }),
    configFile,
  }));
}
