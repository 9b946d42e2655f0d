/** What the migrations share: a step that uses another tool's cache, and its translation into pitlane's options. */
import { ConfigurationError } from '../../../src/base/errors.ts';
import { compileTemplate } from '../../../src/keys/template.ts';
import { parseCaches } from '../../../src/options/parse-caches.ts';
import { parseS3Url } from '../../../src/stores/s3/url.ts';
import type { YamlFile, YamlPlace } from '../document.ts';
import { pinRemedy } from '../pin.ts';
import type { Release } from '../platform.ts';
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
  /** What the step uses from now on. Absent if it keeps its action, and only stops caching. */
  replacement?: string;
  /** The step that takes the caching over, and follows it. */
  nextStep?: Mapping;
  /** Variables that the other tool set, and that its job now has to. */
  jobVariables?: Mapping;
  notes: Note[];
}

/** One step's use of another tool's cache. */
export interface CacheUse {
  file: YamlFile;
  platform: 'github' | 'buildkite';
  /** The tool as it is written. */
  source: string;
  /** Where the tool is named: the value of `uses`, or a plugin's key. */
  name: YamlPlace;
  settings: YamlPlace;
  /** Steps with the same value here may restore one another's entries, so all of them are migrated or none. */
  cacheId: string;
  /** Fails with a ConfigurationError that says why the step must stay as it is. */
  translate(): Promise<Translation>;
}

export interface Pinning {
  /** A commit of the user's, for every step. */
  always?: string | undefined;
  /** Finds the commit for a step that was pinned. */
  whereNeeded(): Promise<string | undefined>;
}

/** What a migration moves to. */
export interface Target {
  /** The repository that holds pitlane. */
  source: string;
  pinning?: Pinning;
}

/** A step that was pinned is never moved to a tag. */
export async function releaseFor({ source, pinning }: Target, wasPinned: boolean): Promise<Release> {
  const commit = pinning?.always ?? (wasPinned ? await pinning?.whereNeeded() : undefined);
  if (wasPinned && !commit) giveUp(`It is pinned, and pitlane's commit could not be looked up. ${pinRemedy}`);
  return { source, commit };
}

/** Gives up on a step or a workflow, which then stays as it is. The user is shown the reason. */
export function giveUp(reason: string): never {
  throw new ConfigurationError(reason);
}

/** `file:line` of the key at a place, else of the nearest thing around it. */
export function locationOf(file: YamlFile, place: YamlPlace): string {
  if (place.length > 0 && file.get(place) === undefined) return locationOf(file, place.slice(0, -1));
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
