/** What the migrations share: a step that uses another tool's cache, and its translation into pitlane's options. */
import { isMap, isScalar } from 'yaml';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { compileTemplate } from '../../../src/keys/template.ts';
import { parseCaches } from '../../../src/options/parse-caches.ts';
import { parseS3Url } from '../../../src/stores/s3/url.ts';
import type { YamlFile, YamlPlace } from '../document.ts';
import type { Mapping } from '../values.ts';

/** Something that did not carry over, in a step that did. */
export interface Note {
  option?: string;
  text: string;
}

export interface Translation {
  options: Mapping;
  /** Old names by new, for options that can stay where they are written. */
  oldNames?: Record<string, string>;
  notes: Note[];
}

/** One step's use of another tool's cache. */
export interface CacheUse {
  file: YamlFile;
  platform: 'github' | 'buildkite';
  /** The tool as it is written, and what takes its place. */
  source: string;
  replacement: string;
  /** Where the tool is named: the value of `uses`, or a plugin's key. */
  name: YamlPlace;
  settings: YamlPlace;
  /** Steps with the same value here may restore one another's entries, so all of them are migrated or none. */
  cacheId: string;
  /** Fails with a ConfigurationError that says why the step must stay as it is. */
  translate(): Promise<Translation>;
}

/** Gives up on a step or a workflow, which then stays as it is. The user is shown the reason. */
export function giveUp(reason: string): never {
  throw new ConfigurationError(reason);
}

/** `file:line` of the key at a place, else of the nearest thing around it. */
export function locationOf(file: YamlFile, place: YamlPlace): string {
  const parent = file.node(place.slice(0, -1));
  const key = isMap(parent) && parent.items.find((pair) => String(pair.key) === place.at(-1))?.key;
  if (isScalar(key)) return `${file.path}:${file.text.slice(0, key.range?.[0]).split('\n').length}`;
  if (place.length > 0 && !file.node(place)) return locationOf(file, place.slice(0, -1));
  return `${file.path}:${file.lineOf(place)}`;
}

/** Throws the error that a cache step with these options would fail with. */
export async function checkCache(options: Mapping, front: 'action' | 'plugin'): Promise<void> {
  for (const { path, key, restoreKeys, aliases, store } of await parseCaches(options, { front })) {
    for (const [option, templates] of Object.entries({ path, key, 'restore-keys': restoreKeys, aliases })) {
      for (const template of [templates ?? []].flat()) compileTemplate(template, option);
    }
    // A variable has its value only once the pipeline is uploaded.
    if (store?.startsWith('s3:') && !store.includes('$')) parseS3Url(store);
  }
}

/** Whether a template gives new keys as the project changes, so that `keep` would delete the older entries. */
export function isVolatile(key: string): boolean {
  return compileTemplate(key, 'key').pieces.some((piece) => typeof piece !== 'string' && piece.volatile);
}
