import { isMap, isScalar } from 'yaml';
import { ConfigurationError } from '../../../src/base/errors.ts';
import type { Place, YamlFile } from '../document.ts';

export type Options = Record<string, unknown>;

/** Something that did not carry over, in a step that did. */
export interface Note {
  option?: string;
  text: string;
}

export interface Translation {
  options: Options;
  /** Old names by new, for options that can stay where they are written. */
  formerly?: Record<string, string>;
  notes: Note[];
}

/** One step's use of another tool's cache. */
export interface Use {
  file: YamlFile;
  platform: 'github' | 'buildkite';
  /** The tool as it is written, and what takes its place. */
  source: string;
  replacement: string;
  /** Where the tool is named: the value of `uses`, or a plugin's key. */
  name: Place;
  settings: Place;
  /** Uses with the same may hand entries to one another, so they move together or not at all. */
  shares: string;
  /** Fails with a ConfigurationError that says why the step must stay as it is. */
  translate(): Promise<Translation>;
}

export function leave(reason: string): never {
  throw new ConfigurationError(reason);
}

export const isMapping = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const mappingOf = (value: unknown): Options => (isMapping(value) ? value : {});

export const listOf = (value: unknown): unknown[] => [value ?? []].flat();

export const withoutUnset = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => (value ?? '') !== '' && listOf(value).length > 0));

/** `file:line` of the key at a place, else of the nearest thing around it. */
export function whereIs(file: YamlFile, place: Place): string {
  const parent = file.node(place.slice(0, -1));
  const key = isMap(parent) && parent.items.find((pair) => String(pair.key) === place.at(-1))?.key;
  if (isScalar(key)) return `${file.path}:${file.text.slice(0, key.range?.[0]).split('\n').length}`;
  if (place.length > 0 && !file.node(place)) return whereIs(file, place.slice(0, -1));
  return `${file.path}:${file.lineOf(place)}`;
}
