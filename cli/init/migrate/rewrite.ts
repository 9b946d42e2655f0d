import { isDeepStrictEqual } from 'node:util';
import { isMap } from 'yaml';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { type Place, YamlFile } from '../document.ts';
import { mappingOf, type Options, type Translation, type Use } from './use.ts';

export type Move = Use & Translation;

/** Option by option, so that those which stay keep their spelling and comments. */
function editOptions(file: YamlFile, { settings, options, formerly = {} }: Move): void {
  const ownKeys = (): string[] => {
    const node = file.node(settings);
    return isMap(node) ? node.items.map(({ key }) => (key as { source?: string }).source ?? String(key)) : [];
  };
  if (isDeepStrictEqual(file.get(settings), options)) return;
  for (const [name, value] of Object.entries(options)) {
    const old = formerly[name];
    if (old && ownKeys().includes(old) && !ownKeys().includes(name)) file.rename([...settings, old], name);
    const isSet = ownKeys().includes(name) && isDeepStrictEqual(file.get([...settings, name]), value);
    if (!isSet) file.set(settings, name, value);
  }
  for (const name of ownKeys()) if (!Object.hasOwn(options, name)) file.remove([...settings, name]);
}

function editSource(file: YamlFile, { platform, name, source, replacement }: Move): void {
  if (platform === 'buildkite') {
    if (file.get(name) !== undefined) file.rename(name, replacement);
    return;
  }
  if (file.get(name) === replacement) return;
  const [start = 0, stop = 0] = file.node(name)?.range ?? [];
  const written = file.text.slice(start, stop);
  if (file.isBorrowed(name) || !written.includes(source)) file.replace(name, replacement);
  else file.splice(start, stop, written.replace(source, replacement));
  // A pinned commit's version, as in `# v4.2.0`, would now be untrue.
  const end = file.node(name)?.range?.[1] ?? 0;
  const comment = /^[ \t]+#[ \t]*(?:tag=|pin@)?v?\d[\d.]*[ \t]*(?=\r?\n|$)/.exec(file.text.slice(end));
  if (comment) file.splice(end, end + comment[0].length, '');
}

/** What the platform acts on, as a copy without sharing. Buildkite ignores other keys, which is where anchors live. */
function meaningOf({ value }: YamlFile, platform: Use['platform']): unknown {
  const { steps, env, agents, notify } = mappingOf(value);
  const isWhole = platform === 'github' || Array.isArray(value);
  return JSON.parse(JSON.stringify(isWhole ? value : { steps, env, agents, notify }));
}

function expectedAfter(file: YamlFile, moves: Move[], platform: Use['platform']): unknown {
  const meaning = meaningOf(file, platform);
  const holderOf = (place: Place): Options =>
    place.slice(0, -1).reduce((value, step) => value[step] as Options, meaning as Options);
  for (const { name, source, replacement, options } of moves) {
    const holder = holderOf(name);
    if (platform === 'buildkite') delete holder[source];
    Object.assign(holder, platform === 'github' ? { uses: replacement, with: options } : { [replacement]: options });
  }
  return meaning;
}

/**
 * A file's bytes after moving steps whose options are one piece of text. They go on sharing it if they can, else each
 * alias is written out. Undefined if either way would change anything else.
 */
export function rewrite(saved: Uint8Array, moves: [Move, ...Move[]]): Uint8Array | undefined {
  const [{ platform, file }] = moves;
  for (const writesOut of [false, true]) {
    const draft = new YamlFile(file.path, saved);
    const expected = expectedAfter(draft, moves, platform);
    try {
      for (const move of moves.toReversed()) {
        if (writesOut && draft.isBorrowed(move.settings)) draft.replace(move.settings, move.options);
        else editOptions(draft, move);
      }
      for (const move of moves.toReversed()) editSource(draft, move);
      if (isDeepStrictEqual(meaningOf(draft, platform), expected)) return draft.change()?.after;
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
    }
  }
  return undefined;
}
