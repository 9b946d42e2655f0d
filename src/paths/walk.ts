import { accessSync, type BigIntStats, constants, lstatSync, statSync } from 'node:fs';
import { codeOf } from '../base/errors.ts';
import { fsPath, readNames } from '../base/raw-names.ts';
import { childPath } from './patterns.ts';
import { followsLinks, includesBelow, type PathMatch, type Selection, selectsAtOrBelow } from './selection.ts';

/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
export const stagingPrefix = '.pitlane-staging-';

export interface WalkedPath {
  path: string;
  /** The last part of the path. */
  base: string;
  stats: BigIntStats;
  match: PathMatch;
  /** The folder that holds it, where that is selected too. */
  parent: WalkedPath | undefined;
}

/** Chooses the names to visit in a selected folder. `list` gives all of them. */
export type Narrow = (folder: string, list: () => string[]) => string[];

interface OpenFolder {
  path: string;
  match: PathMatch;
  found: WalkedPath | undefined;
  names: string[];
  next: number;
}

const statOptions = { bigint: true, throwIfNoEntry: false } as const;

export function statIfExists(path: string, follow = false): BigIntStats | undefined {
  try {
    return (follow ? statSync : lstatSync)(fsPath(path), statOptions);
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export interface WalkOptions {
  onUnreadable(path: string, error: unknown): void;
  /** Called whenever the walk skips something that another cache of the step owns. */
  onOwned?: ((owner: Selection) => void) | undefined;
  narrow?: Narrow | undefined;
}

/**
 * Yields all that is selected, depth first and in order of name. A folder comes before its contents. One that cannot
 * be read is left out too: restored with its mode, it would lock the next job out.
 */
export function* walk(selection: Selection, { onUnreadable, onOwned, narrow }: WalkOptions): Generator<WalkedPath> {
  const namesIn = (path: string, match: PathMatch): string[] => {
    const wanted = selection.namesToVisit(match);
    const list = (): string[] => (wanted === 'all' ? readNames(path).sort() : wanted);
    // A later pattern may include something again below folders that are not selected, so those are never narrowed.
    return narrow && match.selected && !includesBelow(match) ? narrow(path, list) : list();
  };
  const { start } = selection;
  const stack: OpenFolder[] = [{ path: '', match: start, found: undefined, names: namesIn('', start), next: 0 }];
  for (let folder = stack.at(-1); folder; folder = stack.at(-1)) {
    const base = folder.names[folder.next++];
    if (base === undefined) {
      stack.pop();
      continue;
    }
    if (base.startsWith(stagingPrefix)) continue;
    const path = childPath(folder.path, base);
    let match = selection.child(folder.match, base, true);
    if (match.owner) onOwned?.(match.owner);
    if (!selectsAtOrBelow(match) && !selection.child(folder.match, base, false).selected) continue;

    let stats: BigIntStats | undefined;
    let names: string[] | undefined;
    try {
      stats = statIfExists(path, followsLinks(match) || match.linkTarget !== undefined);
      if (stats && kindOf(stats) === 'directory') {
        if (!(Number(stats.mode) & 0o100)) accessSync(fsPath(path), constants.X_OK);
        names = namesIn(path, match);
      }
    } catch (error) {
      onUnreadable(path, error);
      continue;
    }
    if (!stats) continue;
    if (!names) match = selection.child(folder.match, base, false);
    const found = match.selected ? { path, base, stats, match, parent: folder.found } : undefined;
    if (found) yield found;
    if (names) stack.push({ path, match, found, names, next: 0 });
  }
}

/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
export function kindOf(stats: BigIntStats): 'file' | 'directory' | 'symlink' | 'other' {
  const type = Number(stats.mode) & 0o170000;
  if (type === 0o100000) return 'file';
  if (type === 0o040000) return 'directory';
  return type === 0o120000 ? 'symlink' : 'other';
}
