import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { compileTemplate } from '../../../src/keys/template.ts';
import { walkSteps } from '../../../src/platforms/buildkite/steps.ts';
import { version } from '../../version.ts';
import type { Place, YamlFile } from '../document.ts';
import { checkCache } from './check.ts';
import { translateLevels } from './levels-plugin.ts';
import { translateNienbo } from './nienbo-plugin.ts';
import { PluginSettings } from './plugin-settings.ts';
import { isMapping, leave, listOf, mappingOf, type Note, type Options, type Use } from './use.ts';

interface Entry {
  file: YamlFile;
  source: string;
  isNienbo: boolean;
  place: Place;
  options: Options;
  env: Options;
  /** What else the same mapping holds. */
  beside: string[];
}

const shortSource = /^(?:(buildkite-plugins|nienbo|gencer)\/)?cache(?:#|$)/i;
const fullSource =
  /^(?:\w+:\/\/)?(?:[^@/]+@)?github\.com(?::\d+)?[/:](buildkite-plugins|nienbo|gencer)\/cache-buildkite-plugin(?:\.git)?\/?(?:#|$)/i;

const matchSource = (source: string) => shortSource.exec(source.trim()) ?? fullSource.exec(source.trim());

function entriesOf(file: YamlFile, steps: Place, inherited: Options): Entry[] {
  return walkSteps(file.get(steps)).flatMap(({ step, path, groups }) => {
    const env: Options = Object.assign({}, inherited, ...[...groups, step].map((one) => mappingOf(one.env)));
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
        const beside = sources.filter((other) => other !== source);
        return { file, source, isNienbo, place, options: mappingOf(file.get(place)), env, beside };
      });
    });
  });
}

function sharesOf({ isNienbo, options }: Entry): string {
  return `${isNienbo ? 'nienbo' : 'levels'} ${listOf(options.paths ?? options.path).sort()}`;
}

/** nienbo's plugin finds an entry by its key alone, and pitlane by its paths too. */
function meetByKeyAlone(a: Entry, b: Entry): boolean {
  const isAlike = (option: string): boolean => a.options[option] === b.options[option];
  return a.isNienbo && b.isNienbo && isAlike('key') && isAlike('id') && sharesOf(a) !== sharesOf(b);
}

/** nienbo's plugin goes on without such a file, and looks for it again after the command. */
function missingFiles(key: string, directory: string): Note[] {
  return compileTemplate(key, 'key')
    .pieces.flatMap((piece) => (typeof piece !== 'string' && piece.word === 'checksum' ? piece.args : []))
    .filter((name) => !/[$*]/.test(name) && !existsSync(resolve(directory, name)))
    .map((name) => ({ text: `${name} is not here. Its checksum fails a job that lacks it before the command.` }));
}

/** The entries of either cache plugin in these pipelines. */
export function pluginUses(files: YamlFile[], directory: string, pitlane: string): Use[] {
  const replacement = `github.com/${pitlane}#v${version}`;
  const entries = files.flatMap((file) =>
    entriesOf(file, Array.isArray(file.value) ? [] : ['steps'], mappingOf(file.get(['env']))),
  );
  const atLevelAll = entries.filter(({ options }) => [options.restore, options.save].flat().includes('all'));
  const shared = new Set(atLevelAll.map(sharesOf));
  return entries.map((entry) => ({
    file: entry.file,
    platform: 'buildkite',
    source: entry.source,
    replacement,
    name: entry.place,
    settings: entry.place,
    shares: sharesOf(entry),
    async translate() {
      if (entry.beside.some((other) => other === replacement || matchSource(other))) {
        leave('A mapping can name pitlane only once. Write "plugins" as a list, and migrate again.');
      }
      const settings = new PluginSettings(entry.options, entry.env);
      const translation = entry.isNienbo
        ? translateNienbo(settings)
        : translateLevels(settings, shared.has(sharesOf(entry)));
      if (entries.some((other) => meetByKeyAlone(entry, other))) {
        leave(
          'Another step has its "key" with other "paths". Give both the same paths, or a key each, and migrate again.',
        );
      }
      await checkCache(translation.options, 'plugin');
      translation.notes.push(...missingFiles(String(translation.options.key), directory));
      return translation;
    },
  }));
}
