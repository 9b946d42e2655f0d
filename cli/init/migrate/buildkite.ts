/** Finds the steps that use buildkite-plugins/cache or nienbo/cache. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupBy } from '../../../src/base/lists.ts';
import { compileTemplate } from '../../../src/keys/template.ts';
import { isMapping } from '../../../src/options/read-items.ts';
import { walkSteps } from '../../../src/platforms/buildkite/steps.ts';
import type { YamlFile, YamlPlace } from '../document.ts';
import { isFullCommit } from '../pin.ts';
import { isCachePlugin, pipelineSteps, pluginReference } from '../platform.ts';
import { listOf, type Mapping, mappingOf } from '../values.ts';
import { translateLevels } from './levels-plugin.ts';
import { translateNienbo } from './nienbo-plugin.ts';
import { PluginSettings } from './plugin-settings.ts';
import { type CacheUse, checkCache, giveUp, locationOf, type Note, releaseFor, type Target } from './use.ts';

interface PluginEntry {
  file: YamlFile;
  source: string;
  isNienbo: boolean;
  place: YamlPlace;
  options: Mapping;
  env: Mapping;
  /** The other plugins that the same mapping names. */
  siblings: string[];
}

const shortSource = /^(?:(buildkite-plugins|nienbo|gencer)\/)?cache(?:#|$)/i;
const fullSource =
  /^(?:\w+:\/\/)?(?:[^@/]+@)?github\.com(?::\d+)?[/:](buildkite-plugins|nienbo|gencer)\/cache-buildkite-plugin(?:\.git)?\/?(?:#|$)/i;

const matchSource = (source: string) => shortSource.exec(source.trim()) ?? fullSource.exec(source.trim());

export const isKnownCachePlugin = (source: string): boolean => matchSource(source) !== null;

/** A fork or another cache plugin may read the same options in its own way. */
export function otherPluginNotes(file: YamlFile): string[] {
  const steps = pipelineSteps(file);
  return walkSteps(file.get(steps)).flatMap(({ step, path }) => {
    const sources = listOf(step.plugins).flatMap((one) =>
      typeof one === 'string' ? one : Object.keys(mappingOf(one)),
    );
    const others = sources.filter((source) => isCachePlugin(source) && !isKnownCachePlugin(source));
    const location = locationOf(file, [...steps, ...path, 'plugins']);
    const remedy = 'If it is a fork of buildkite-plugins/cache or nienbo/cache, name the original and migrate again.';
    return others.map((source) => `${location}: ${source} is left as it is, as its options are not known. ${remedy}`);
  });
}

function entriesOf(file: YamlFile, steps: YamlPlace, inherited: Mapping): PluginEntry[] {
  return walkSteps(file.get(steps)).flatMap(({ step, path, groups }) => {
    const env: Mapping = Object.assign({}, inherited, ...[...groups, step].map((one) => mappingOf(one.env)));
    const plugins = [...steps, ...path, 'plugins'];
    const holders = Array.isArray(step.plugins) ? step.plugins.map((_, at) => [...plugins, at]) : [plugins];
    return holders.flatMap((holder) => {
      const value = file.get(holder);
      const sources = typeof value === 'string' ? [value] : Object.keys(mappingOf(value));
      return sources.flatMap((source) => {
        const found = matchSource(source);
        if (!found) return [];
        const place = isMapping(value) ? [...holder, source] : holder;
        const isNienbo = /nienbo|gencer/i.test(found[1] ?? '');
        const siblings = sources.filter((other) => other !== source);
        return { file, source, isNienbo, place, options: mappingOf(file.get(place)), env, siblings };
      });
    });
  });
}

function cacheIdOf({ isNienbo, options }: PluginEntry): string {
  return `${isNienbo ? 'nienbo' : 'levels'} ${listOf(options.paths ?? options.path).sort()}`;
}

/** Such steps share an entry under nienbo's plugin, which looks only at the key, but would not under pitlane. */
function haveSameKeyButOtherPaths(a: PluginEntry, b: PluginEntry): boolean {
  const isAlike = (option: string): boolean => a.options[option] === b.options[option];
  return a.isNienbo && b.isNienbo && isAlike('key') && isAlike('id') && cacheIdOf(a) !== cacheIdOf(b);
}

/** A checksum of a missing file fails in pitlane. nienbo's plugin goes on, and looks for it again after the command. */
function missingFiles(key: string, directory: string): Note[] {
  return compileTemplate(key, 'key')
    .pieces.flatMap((piece) => (typeof piece !== 'string' && piece.word === 'checksum' ? piece.args : []))
    .filter((name) => !/[$*]/.test(name) && !existsSync(resolve(directory, name)))
    .map((name) => ({ text: `${name} is not here. Its checksum fails a job that lacks it before the command.` }));
}

/** The entries of either cache plugin in these pipelines. */
export function pluginUses(files: YamlFile[], directory: string, target: Target): CacheUse[] {
  const entries = files.flatMap((file) => entriesOf(file, pipelineSteps(file), mappingOf(file.get(['env']))));
  const atLevelAll = entries.filter(({ options }) => [options.restore, options.save].flat().includes('all'));
  const shared = new Set(atLevelAll.map(cacheIdOf));
  const byKey = groupBy(entries, ({ options }) => options.key);
  return entries.map((entry) => ({
    file: entry.file,
    platform: 'buildkite',
    source: entry.source,
    name: entry.place,
    settings: entry.place,
    cacheId: cacheIdOf(entry),
    async translate() {
      const replacement = pluginReference(await releaseFor(target, isFullCommit(entry.source.split('#')[1])));
      if (entry.siblings.some((other) => other === replacement || matchSource(other))) {
        giveUp('A mapping can name pitlane only once. Write "plugins" as a list, and migrate again.');
      }
      const settings = new PluginSettings(entry.options, entry.env);
      const translation = entry.isNienbo
        ? translateNienbo(settings)
        : translateLevels(settings, shared.has(cacheIdOf(entry)));
      if (byKey.get(entry.options.key)?.some((other) => haveSameKeyButOtherPaths(entry, other))) {
        giveUp(
          'Another step has its "key" with other "paths". Give both the same paths, or a key each, and migrate again.',
        );
      }
      await checkCache(translation.options, 'plugin');
      translation.notes.push(...missingFiles(String(translation.options.key), directory));
      return { ...translation, replacement };
    },
  }));
}
