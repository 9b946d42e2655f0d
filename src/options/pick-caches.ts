/** The option `only`, which picks some of a list of caches by name. */
import { wordsOf } from './kinds.ts';
import { alternatives, nearest, quoted } from './nearest.ts';
import type { OptionSource } from './option.ts';
import { refuserFor } from './parse-options.ts';
import type { CacheSettings } from './tables/cache-settings.ts';
import { presetNames } from './tables/preset-names.ts';

type Pickable = Partial<Pick<CacheSettings, 'name' | 'path' | 'preset'>>;

/** A cache without a `name` goes by its presets, or else by its first path. */
export function namesOf({ name, preset, path = [] }: Pickable): string[] {
  if (name !== undefined) return [name];
  if (preset?.length) return preset;
  const first = path.find((line) => !/^[!#]/.test(line));
  return first === undefined ? [] : [first.replace(/^\.\/(?=.)|(?<=.)\/$/g, '')];
}

/** What is left of a cache once it is cut down to the `wanted` names. */
function pickFrom<Cache extends Pickable>(cache: Cache, wanted: string[], known: string[]): Cache | undefined {
  if (cache.name !== undefined || !cache.preset?.length) {
    return namesOf(cache).some((name) => wanted.includes(name)) ? cache : undefined;
  }
  const listed = cache.preset.filter((name) => wanted.includes(name));
  // `auto` may find any tool, so it answers to each preset's name that no other cache has.
  const unlisted = presetNames.filter((name) => wanted.includes(name) && !known.includes(name));
  const preset = cache.preset.includes('auto') ? [...listed, ...unlisted] : listed;
  return preset.length > 0 ? { ...cache, preset } : undefined;
}

/** Keeps the order of `caches`, which matters where they overlap. `place` is what messages call the list. */
export function pickCaches<Cache extends Pickable>(
  caches: readonly Cache[],
  only: readonly string[],
  place: string,
  source: OptionSource,
): Cache[] {
  const refuse = refuserFor('only', source);
  const known = [...new Set(caches.flatMap(namesOf))];
  const wanted = only.flatMap((line) => (known.includes(line) ? [line] : wordsOf(line)));
  if (wanted.length === 0) refuse('is empty. Give it a value, or leave it out.');
  for (const name of wanted) {
    if (caches.some((cache) => pickFrom(cache, [name], known))) continue;
    const meant = nearest(name, known);
    const remedy = meant ? `Did you mean ${quoted(meant)}?` : `Use ${alternatives(known.map(quoted))}.`;
    refuse(`names ${quoted(name)}, but ${place} has no such cache. ${remedy}`);
  }
  return caches.flatMap((cache) => pickFrom(cache, wanted, known) ?? []);
}
