import { isAbsolute, parse, relative, resolve, sep } from 'node:path';
import type { Directories } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { onWindows } from '../base/raw-names.ts';
import { plainWindowsPath } from './spelling.ts';

/** What a path is relative to. Names follow their anchor when it moves. */
export type Anchor = 'workspace' | 'home' | 'root';

export type Anchors = Pick<Directories, 'workspace' | 'home'>;

/** One line of `path`, in a form that is equal for equivalent spellings. */
export interface Pattern {
  anchor: Anchor;
  /** Never `.`; `..` only at the start. Under the root anchor, the first is the root itself: `/` or `C:\`. */
  segments: string[];
  exclude: boolean;
  directoriesOnly: boolean;
}

const maxPatternLength = 4096;

export function isWildcard(segment: string): boolean {
  return /[*?]|\[.+\]/s.test(onWindows ? segment : segment.replace(/\\./gs, '_'));
}

/** The name that a segment without wildcards stands for. */
export function literalOf(segment: string): string {
  return onWindows ? segment : segment.replace(/\\(.)/gs, '$1');
}

export function splitAbsolute(path: string): string[] {
  const { root } = parse(path);
  return [root, ...path.slice(root.length).split(sep).filter(Boolean)];
}

/** Like `join`, but quick, and with the empty string as the parent of every root. */
export function childPath(parent: string, name: string): string {
  return parent === '' || parent.endsWith(sep) ? parent + name : parent + sep + name;
}

export function isWithin(directory: string, path: string): boolean {
  const rest = relative(directory, path);
  return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

/** Reads patterns as actions/cache does: `#` starts a comment, `!` excludes, and braces are ordinary characters. */
export function parsePatterns(lines: readonly string[], anchors: Anchors): Pattern[] {
  return lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => parsePattern(line, anchors));
}

function parsePattern(line: string, anchors: Anchors): Pattern {
  if (line.length > maxPatternLength) {
    throw new ConfigurationError(
      `The pattern "${line.slice(0, 60)}…" has ${line.length} characters, and the limit is ${maxPatternLength}. Put each path on a line of its own.`,
    );
  }
  const marks = /^[!\s]*/.exec(line)?.[0] ?? '';
  const text = line.slice(marks.length);
  if (text === '' || text.includes('\0')) {
    throw new ConfigurationError(`The pattern ${JSON.stringify(line)} names no path. Give it a file, folder or glob.`);
  }
  const [anchor, rest] = anchorOf(text, anchors);
  const segments: string[] = [];
  for (const segment of rest) {
    const previous = segments.at(-1);
    if (segment === '' || segment === '.' || (segment === '**' && previous === '**')) continue;
    if (segment !== '..' || previous === undefined || previous === '..') segments.push(segment);
    else if (!isWildcard(previous)) segments.pop();
    else throw new ConfigurationError(`The pattern "${line}" has ".." after a wildcard. Write the path without it.`);
  }
  return {
    anchor,
    segments,
    exclude: marks.split('!').length % 2 === 0,
    directoriesOnly: (text.endsWith('/') || text.endsWith(sep)) && isWildcard(segments.at(-1) ?? ''),
  };
}

function anchorOf(text: string, anchors: Anchors): [Anchor, string[]] {
  const segments = text.split(onWindows ? /[\\/]/ : '/');
  if (segments[0] === '~') return ['home', segments.slice(1)];
  if (!isAbsolute(text)) return ['workspace', segments];
  // `${{ github.workspace }}/out` means `out`. An anchor at `/`, such as a container's home, must not take every path.
  const path = onWindows ? plainWindowsPath(text) : resolve(text);
  for (const anchor of ['workspace', 'home'] as const) {
    const directory = resolve(anchors[anchor]);
    if (directory !== parse(directory).root && isWithin(directory, path)) {
      return [anchor, relative(directory, path).split(sep)];
    }
  }
  return ['root', splitAbsolute(path)];
}

/** One line for each pattern. Order counts only between inclusions and exclusions, so each run of either is sorted. */
export function canonicalPatterns(patterns: readonly Pattern[]): string[] {
  const runs: Set<string>[] = [];
  for (const [at, pattern] of patterns.entries()) {
    if (pattern.exclude !== patterns[at - 1]?.exclude) runs.push(new Set());
    const start = { workspace: ['.'], home: ['~'], root: [] }[pattern.anchor];
    const path = [...start, ...pattern.segments].join('/').replace(/^\/\//, '/');
    runs.at(-1)?.add(`${pattern.exclude ? '!' : ''}${path}${pattern.directoriesOnly ? '/' : ''}`);
  }
  return runs.flatMap((run) => [...run].sort());
}
