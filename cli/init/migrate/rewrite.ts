import { isDeepStrictEqual } from 'node:util';
import { isMap } from 'yaml';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { YamlFile, type YamlPlace } from '../document.ts';
import { type Mapping, mappingOf } from '../values.ts';
import type { CacheUse, Translation } from './use.ts';

/** A step's move to pitlane: where it names the other tool, and the options that it gets instead. */
export type StepMove = CacheUse & Translation;

/** Edits one option at a time, so that those which stay keep their spelling and comments. */
export function editOptions(file: YamlFile, { settings, options, oldNames = {} }: StepMove): void {
  const ownKeys = (): string[] => {
    const node = file.node(settings);
    return isMap(node) ? node.items.map(({ key }) => (key as { source?: string }).source ?? String(key)) : [];
  };
  if (isDeepStrictEqual(file.get(settings), options)) return;
  if (file.get(settings) === undefined) file.set(settings.slice(0, -1), 'with', options);
  if (Object.keys(options).length === 0) file.remove(settings);
  for (const [name, value] of Object.entries(options)) {
    const old = oldNames[name];
    if (old && ownKeys().includes(old) && !ownKeys().includes(name)) file.rename([...settings, old], name);
    const isSet = ownKeys().includes(name) && isDeepStrictEqual(file.get([...settings, name]), value);
    if (!isSet) file.set(settings, name, value);
  }
  for (const name of ownKeys()) if (!Object.hasOwn(options, name)) file.remove([...settings, name]);
}

export function editSource(file: YamlFile, { platform, name, source, replacement }: StepMove): void {
  if (replacement === undefined) return;
  if (platform === 'buildkite') {
    if (file.get(name) !== undefined) file.rename(name, replacement);
    return;
  }
  if (file.get(name) === replacement) return;
  const [start = 0, stop = 0] = file.node(name)?.range ?? [];
  const written = file.text.slice(start, stop);
  if (file.isAliased(name) || !written.includes(source)) file.replace(name, replacement);
  else file.splice(start, stop, written.replace(source, replacement));
  // A pinned commit's version, as in `# v4.2.0`, would now be untrue.
  const end = file.node(name)?.range?.[1] ?? 0;
  const comment = /^[ \t]+#[ \t]*(?:tag=|pin@)?v?\d[\d.]*[ \t]*(?=\r?\n|$)/.exec(file.text.slice(end));
  if (comment) file.splice(end, end + comment[0].length, '');
}

/** What the platform acts on, as a copy without sharing. Buildkite ignores other keys, which is where anchors live. */
export function effectiveValueOf({ value }: YamlFile, platform: CacheUse['platform']): unknown {
  const { steps, env, agents, notify } = mappingOf(value);
  const isWhole = platform === 'github' || Array.isArray(value);
  return JSON.parse(JSON.stringify(isWhole ? value : { steps, env, agents, notify }));
}

export function expectedAfter(file: YamlFile, moves: readonly StepMove[], platform: CacheUse['platform']): unknown {
  const expected = effectiveValueOf(file, platform);
  const valueAt = (place: YamlPlace): Mapping =>
    place.reduce((value, step) => value[step] as Mapping, expected as Mapping);
  // From the last on, so that a new step does not move those that are still to come.
  for (const { name, source, replacement, options, nextStep, jobVariables = {} } of moves.toReversed()) {
    const holder = valueAt(name.slice(0, -1));
    if (platform === 'buildkite') {
      delete holder[source];
      holder[replacement ?? source] = options;
      continue;
    }
    holder.uses = replacement ?? holder.uses;
    holder.with = options;
    if (Object.keys(options).length === 0) delete holder.with;
    if (nextStep) (valueAt(name.slice(0, -2)) as unknown as unknown[]).splice(Number(name.at(-2)) + 1, 0, nextStep);
    const job = valueAt(name.slice(0, -3));
    if (Object.keys(jobVariables).length > 0) job.env = { ...mappingOf(job.env), ...jobVariables };
  }
  return expected;
}

/**
 * A file's bytes after moving steps whose options are one piece of text. They go on sharing it if they can, else each
 * alias is written out. Undefined if either way would change anything else.
 */
export function rewrite(saved: Uint8Array, moves: [StepMove, ...StepMove[]]): Uint8Array | undefined {
  const [{ platform, file }] = moves;
  for (const expandsAliases of [false, true]) {
    const draft = new YamlFile(file.path, saved);
    const expected = expectedAfter(draft, moves, platform);
    try {
      for (const move of moves.toReversed()) {
        if (expandsAliases && draft.isAliased(move.settings)) draft.replace(move.settings, move.options);
        else editOptions(draft, move);
      }
      for (const move of moves.toReversed()) editSource(draft, move);
      if (isDeepStrictEqual(effectiveValueOf(draft, platform), expected)) return draft.change()?.after;
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
    }
  }
  return undefined;
}
