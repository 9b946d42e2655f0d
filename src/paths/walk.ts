import { type BigIntStats, lstatSync, statSync } from 'node:fs';
import { codeOf } from '../errors.ts';
import { childPath } from './patterns.ts';
import { raw, readNames } from './raw-names.ts';
import { followsLinks, type Match, type Selection } from './selection.ts';

/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
export const stagingPrefix = '.pitlane-staging-';

export interface Found {
  path: string;
  /** The last part of the path. */
  base: string;
  stats: BigIntStats;
  match: Match;
  /** The folder that holds it, where that is selected too. */
  parent: Found | undefined;
}

/** Chooses the names to visit in a selected folder. `list` gives all of them. */
export type Narrow = (folder: string, list: () => string[]) => string[];

interface Visit {
  path: string;
  match: Match;
  found: Found | undefined;
  names: string[];
  next: number;
}

const exactly = { bigint: true, throwIfNoEntry: false } as const;

/** What is at a path, looking through a link only where the selection allows it. */
export function inspect(path: string, follow = false): BigIntStats | undefined {
  try {
    return (follow ? statSync : lstatSync)(raw(path), exactly);
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Yields all that is selected, depth first and in order of name. A folder comes before its contents. */
export function* walk(
  selection: Selection,
  onUnreadable: (path: string, error: unknown) => void,
  narrow?: Narrow,
): Generator<Found> {
  const stack: Visit[] = [];
  const enter = (path: string, match: Match, found: Found | undefined): void => {
    const wanted = selection.wanted(match);
    try {
      const list = (): string[] => (wanted === 'all' ? readNames(path).sort() : wanted);
      // Where a later pattern takes something back in, the way to it may lead through folders that are not selected.
      const plain = found && match.steps.every((step) => selection.patterns[step.pattern]?.exclude);
      stack.push({ path, match, found, names: narrow && plain ? narrow(path, list) : list(), next: 0 });
    } catch (error) {
      onUnreadable(path, error);
    }
  };
  enter('', selection.start, undefined);
  for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
    const base = visit.names[visit.next++];
    if (base === undefined) {
      stack.pop();
      continue;
    }
    if (base.startsWith(stagingPrefix)) continue;
    const path = childPath(visit.path, base);
    let stats: BigIntStats | undefined;
    let match = selection.child(visit.match, base, true);
    if (!match.selected && match.steps.length === 0 && !selection.child(visit.match, base, false).selected) continue;
    try {
      stats = inspect(path, followsLinks(match));
    } catch (error) {
      onUnreadable(path, error);
    }
    if (!stats) continue;
    const isDirectory = kindOf(stats) === 'directory';
    if (!isDirectory) match = selection.child(visit.match, base, false);
    const found = match.selected ? { path, base, stats, match, parent: visit.found } : undefined;
    if (found) yield found;
    if (isDirectory) enter(path, match, found);
  }
}

/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
export function kindOf(stats: BigIntStats): 'file' | 'directory' | 'symlink' | 'other' {
  const type = Number(stats.mode) & 0o170000;
  if (type === 0o100000) return 'file';
  if (type === 0o040000) return 'directory';
  return type === 0o120000 ? 'symlink' : 'other';
}
