/** Checks the text of a configuration file. Every message names the file and, where there is one, the line. */
import { ConfigurationError } from '../../base/errors.ts';
import { quoted } from '../nearest.ts';
import type { Option, OptionSource, Refuse } from '../option.ts';
import { tooManyCaches, toSettings } from '../parse-caches.ts';
import { parseOptions, refuserFor, unknownOption } from '../parse-options.ts';
import { type ParsedYaml, parseYaml } from '../parse-yaml.ts';
import { namesOf } from '../pick-caches.ts';
import { isMapping } from '../read-items.ts';
import { isTooLong, tooLong } from '../size-limit.ts';
import { maxCaches } from '../tables/cache-options.ts';
import { configFileOptions, type DefinedCache, ignoredTopLevelKeys } from '../tables/config-file-options.ts';
import { refuseIfForStep } from './misplaced.ts';
import { isFolded, lineOf, type Route } from './places.ts';

/** A further check of each line of an option's value. */
export type CheckLine = (line: string, option: string, refuse: Refuse) => void;

interface Reading {
  name: string;
  yaml: ParsedYaml;
  checkLine: CheckLine;
}

const allowed = Object.values<Option>(configFileOptions);
const allowedNames = allowed.map(({ name }) => name);
const example = '"- path: node_modules" or "- preset: npm"';

/** The file must mean the same on every front, so it is always read with the plugin's spelling of the options. */
function sourceAt(route: Route, { name, yaml }: Reading): OptionSource {
  return { front: 'plugin', within: `${name}:${lineOf(route, yaml)}` };
}

function refuseAt(route: Route, reading: Reading, problem: string): never {
  throw new ConfigurationError(`${sourceAt(route, reading).within} ${problem}`);
}

function parseOption(written: string, value: unknown, route: Route, reading: Reading): DefinedCache {
  const source = sourceAt(route, reading);
  const option = allowed.find(({ name }) => name === written);
  if (!option) {
    refuseIfForStep(written, source);
    throw new ConfigurationError(unknownOption(written, allowedNames, source));
  }
  const refuse = refuserFor(option.name, source);
  if (option.kind.shape === 'list' && isFolded(route, reading.yaml)) {
    refuse('has several lines, which YAML joins into one value. Start each line with "- ".');
  }
  const texts = [value].flat(2).filter((item) => typeof item === 'string');
  for (const line of texts.flatMap((text) => text.split('\n'))) reading.checkLine(line.trim(), option.name, refuse);
  return parseOptions(configFileOptions, { [written]: value }, source);
}

function parseCache(item: unknown, route: Route, reading: Reading): DefinedCache {
  if (!isMapping(item)) refuseAt(route, reading, `has a cache without options. Write it like ${example}.`);
  const cache: DefinedCache = {};
  for (const [written, value] of Object.entries(item)) {
    Object.assign(cache, parseOption(written, value, [...route, written], reading));
  }
  // This refuses a cache that has nothing to save, while its line is still known.
  toSettings(cache, sourceAt(route, reading));
  if (cache.preset?.length) return cache;

  // Without a name, the default key would hold the job's, and no two jobs would share the cache.
  const [name] = namesOf(cache);
  if (name === undefined) refuseAt(route, reading, 'has only comments and exclusions in "path". Name what to cache.');
  return { ...cache, name };
}

function refuseStrayKeys(top: Record<string, unknown>, reading: Reading): void {
  const stray = Object.keys(top).find((key) => key !== 'caches' && !ignoredTopLevelKeys.test(key));
  if (stray === undefined) return;
  const source = sourceAt([stray], reading);
  refuseIfForStep(stray, source);
  if (allowedNames.includes(stray)) {
    refuserFor(stray, source)('is outside any cache. Indent it under an item of "caches".');
  }
  throw new ConfigurationError(unknownOption(stray, ['caches'], source));
}

function itemsOf(reading: Reading): unknown[] {
  const top = reading.yaml.value;
  if (Array.isArray(top)) refuseAt([], reading, 'starts a list. Put the line "caches:" above it.');
  if (isMapping(top)) refuseStrayKeys(top, reading);
  const items = isMapping(top) ? top.caches : undefined;
  if (isMapping(items)) {
    const remedy = 'Start each cache with "- ", and give its name as "name: …".';
    refuseAt(['caches'], reading, `has "caches" as a mapping, but it must be a list. ${remedy}`);
  }
  if (!Array.isArray(items) || items.length === 0) {
    refuseAt(['caches'], reading, `lists no cache. Write "caches:", and below it items such as ${example}.`);
  }
  if (items.length > maxCaches) refuseAt(['caches'], reading, tooManyCaches(items.length));
  return items;
}

/** Several caches may use one preset, but a `name` stands for one cache. */
function refuseSharedNames(caches: DefinedCache[], reading: Reading): void {
  for (const [index, { name }] of caches.entries()) {
    const first = caches.findIndex((other) => other.name === name);
    if (name === undefined || first === index) continue;
    const firstLine = lineOf(['caches', first], reading.yaml);
    const problem = `has a second cache called ${quoted(name)}, after the one on line ${firstLine}.`;
    refuseAt(['caches', index], reading, `${problem} Give each its own "name".`);
  }
}

/** `name` is what messages call the file. */
export async function parseConfigFile(saved: Uint8Array, name: string, checkLine: CheckLine): Promise<DefinedCache[]> {
  const refuse: Refuse = (problem) => {
    throw new ConfigurationError(`${name} ${problem}`);
  };
  const yaml = await parseYaml(saved, refuse);
  if (isTooLong(yaml.value)) refuse(`is, with its aliases written out, ${tooLong}`);
  const reading = { name, yaml, checkLine };
  const caches = itemsOf(reading).map((item, index) => parseCache(item, ['caches', index], reading));
  refuseSharedNames(caches, reading);
  return caches;
}
