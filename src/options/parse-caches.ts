import type { Front, OptionSource } from './option.ts';
import { defaultsOf, parseOptions, refuserFor, spellOption } from './parse-options.ts';
import { pickCaches } from './pick-caches.ts';
import { readItems } from './read-items.ts';
import { isTooLong, tooLong } from './size-limit.ts';
import { cacheOptions, type ItemFields, itemOptions, maxCaches, type StepFields } from './tables/cache-options.ts';
import type { CacheSettings, DerivedField } from './tables/cache-settings.ts';
import { cachesFileOptions } from './tables/command-options.ts';

export { actionInputs } from './tables/actions.ts';
export { cacheOptions } from './tables/cache-options.ts';

type When = boolean | 'default-branch' | 'branches';

/** The fields for which the library accepts more forms than `CacheSettings` holds. */
interface LooseFields {
  /** Files, directories and globs. `!pattern` excludes. */
  path: string | readonly string[];
  /** Names such as `npm`, or `auto`. */
  preset: string | readonly string[];
  /** Key prefixes to fall back on, tried in order. */
  restoreKeys: string | readonly string[];
  aliases: string | readonly string[];
  /** What the cached files are built from, or `none`. */
  sources: string | readonly string[];
  restore: When;
  save: When;
  /** Bytes, or a size such as `32MiB`. */
  uploadChunkSize: number | string;
  localMaxSize: number | string;
  /** A duration such as `10m`. */
  timeout: string;
  stallTimeout: string;
  verifyKey: string | readonly string[];
}

export type CacheItemOptions = Partial<Omit<CacheSettings, keyof LooseFields | 'engine' | DerivedField> & LooseFields>;

/** The cache options as the library takes them. */
export type CacheOptions = CacheItemOptions & {
  /** Caches to run side by side, as a list or as YAML text. The other options are their defaults. */
  caches?: readonly CacheItemOptions[] | string;
  /** The file that defines the caches. Without `path`, `preset` or `caches`, it is the checkout's `.pitlane.yml`. */
  config?: string;
  /** The names of the caches to use, out of those in the file or in `caches`. */
  only?: string | readonly string[];
};

export function toSettings(
  { saveAlways: _, preset, ...settings }: Partial<ItemFields>,
  source: OptionSource,
): CacheSettings {
  const update = settings.key === undefined ? 'on-change' : 'never';
  // An empty list of paths, or an item without any, is more likely a mistake than a wish for `auto`.
  const defaultsToAuto = !preset?.length && settings.path === undefined && !source.within;
  if (preset?.length || defaultsToAuto) {
    const chosen = defaultsToAuto ? ['auto'] : preset;
    return { update, path: [], ...settings, preset: chosen, presetUpdates: !settings.update } as CacheSettings;
  }
  const refuse = refuserFor('path', source);
  if (!settings.path?.length) {
    refuse(
      `is missing. Name the files or directories to cache, such as node_modules, or set ${spellOption('preset', source)}.`,
    );
  } else if (settings.path.every((pattern) => pattern.startsWith('!'))) {
    refuse('only excludes. Add the files or directories to cache before the exclusions.');
  }
  return { update, ...settings } as CacheSettings;
}

const isEmpty = (value: unknown): boolean => typeof value === 'string' && value.trim() === '';

/** If `key` or `path` is given but empty, most likely an expression came to nothing. That earns a warning later. */
export function emptyOptionsIn(raw: Record<string, unknown>): Pick<CacheSettings, 'emptyOptions'> {
  const emptyOptions = ['key', 'path'].filter((name) => isEmpty(raw[name]));
  return emptyOptions.length > 0 ? { emptyOptions } : {};
}

/** A step's own options, checked, with no default applied. */
export interface StepOptions extends Pick<StepFields, 'caches' | 'config' | 'only'> {
  /** Those that apply to each of its caches. */
  given: Partial<ItemFields>;
  /** Whether the step says what to cache. If not, a configuration file may. */
  namesCaches: boolean;
}

/** The option through which `caches` was given. */
function cachesOptionName(caches: unknown, { front }: OptionSource): string {
  const isFromFile = caches instanceof Uint8Array && front === 'command';
  return isFromFile ? cachesFileOptions.cachesFile.name : cacheOptions.caches.name;
}

export function parseStep(raw: Record<string, unknown>, source: { front: Front }): StepOptions {
  const { caches, config, only, ...given } = parseOptions(cacheOptions, raw, source);
  let rival: string | undefined;
  if (given.path !== undefined) rival = 'path';
  if (given.preset?.length) rival = 'preset';
  if (caches !== undefined) rival = cachesOptionName(caches, source);

  if (rival && config !== undefined) {
    const problem = `cannot be combined with ${spellOption(rival, source)}, as both say what to cache.`;
    refuserFor('config', source)(`${problem} Move that cache into the file, or give it a step of its own.`);
  }
  if (rival && only !== undefined && caches === undefined) {
    const problem = `picks from .pitlane.yml, which a step with ${spellOption(rival, source)} does not read.`;
    refuserFor('only', source)(`${problem} Remove one of the two.`);
  }
  // An empty `path` is most likely an expression that came to nothing, and the file's caches are not what it meant.
  const hasLostPath = isEmpty(raw.path) && config === undefined && only === undefined;
  return { given, caches, config, only, namesCaches: rival !== undefined || hasLostPath };
}

/**
 * Checks what a user wrote, keyed by the options' public names, and gives the settings of each cache. It reads no
 * configuration file: `cachesOfStep` in cache/config-file/ does that.
 */
export async function parseCaches(raw: Record<string, unknown>, source: { front: Front }): Promise<CacheSettings[]> {
  const { caches, only, given } = parseStep(raw, source);
  const shared = { ...defaultsOf(itemOptions, source.front), ...given };
  if (caches === undefined) return [{ ...toSettings(shared, source), ...emptyOptionsIn(raw) }];

  const name = cachesOptionName(caches, source);
  const refuse = refuserFor(name, source);
  const written = await readItems(caches, '- path: node_modules', refuse);
  if (written.length > maxCaches) refuse(tooManyCaches(written.length));
  const all = written.map((item, index) => {
    const itemSource = { front: source.front, within: `item ${index + 1} of ${spellOption(name, source)}` };
    const settings = toSettings({ ...shared, ...parseOptions(itemOptions, item, itemSource) }, itemSource);
    return { ...settings, ...emptyOptionsIn({ ...raw, ...item }) };
  });
  const lists = all.map(({ path, aliases, restoreKeys, sources = [] }) => [path, aliases, restoreKeys, sources]);
  if (isTooLong(lists)) refuse(`is, with the options that its items share written out, ${tooLong}`);
  return only ? pickCaches(all, only, spellOption(name, source), source) : all;
}

export function tooManyCaches(count: number): string {
  return `lists ${count} caches, and the limit is ${maxCaches}. Give one cache several paths instead.`;
}
