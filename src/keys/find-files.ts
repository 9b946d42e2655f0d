import type { BigIntStats } from 'node:fs';
import { codeOf } from '../base/errors.ts';
import { bytesFromName, readNames } from '../base/raw-names.ts';
import { childPath, isWithin } from '../paths/patterns.ts';
import type { PathMatch, Selection } from '../paths/selection.ts';
import { kindOf, stagingPrefix, statIfExists } from '../paths/walk.ts';

export interface Search {
  /** Whether a link to a folder is entered. A link to a file always stands for its target. */
  entersLink(path: string): boolean;
  onBrokenLink?(path: string): void;
}

export function outermost(roots: readonly string[]): string[] {
  return roots.filter((root) => !roots.some((other) => other !== root && isWithin(other, root)));
}

export function sortBytewise(names: readonly string[]): string[] {
  return names
    .map((name) => ({ name, bytes: bytesFromName(name) }))
    .sort((a, b) => Buffer.compare(a.bytes, b.bytes))
    .map(({ name }) => name);
}

function targetOf(link: string): BigIntStats | undefined {
  try {
    return statIfExists(link, true);
  } catch (error) {
    if (codeOf(error) === 'ELOOP') return undefined;
    throw error;
  }
}

/**
 * The selected regular files at or below `root`, depth first and in byte order, as GitHub's runner lists them.
 * The archive's walk does not serve here: it keeps links as links, and a key needs what they point to.
 */
export function findFiles(selection: Selection, root: string, search: Search): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const visit = (path: string, matchAs: (isDirectory: boolean) => PathMatch): void => {
    const [asFile, asDirectory] = [matchAs(false), matchAs(true)];
    const wanted = selection.namesToVisit(asDirectory);
    if (!asFile.selected && wanted.length === 0) return;
    const own = statIfExists(path);
    const isLink = own !== undefined && kindOf(own) === 'symlink';
    if (isLink && !asFile.selected && !search.entersLink(path)) return;
    const stats = isLink ? targetOf(path) : own;
    if (isLink && !stats && asFile.selected) search.onBrokenLink?.(path);
    if (!stats) return;
    if (kindOf(stats) === 'file' && asFile.selected) files.push(path);
    const identity = `${stats.dev}:${stats.ino}`;
    if (kindOf(stats) !== 'directory' || (isLink && (!search.entersLink(path) || entered.has(identity)))) return;
    entered.add(identity);
    for (const name of sortBytewise(wanted === 'all' ? readNames(path) : wanted)) {
      if (name.startsWith(stagingPrefix)) continue;
      visit(childPath(path, name), (isDirectory) => selection.child(asDirectory, name, isDirectory));
    }
    entered.delete(identity);
  };
  visit(root, (isDirectory) => selection.at(root, isDirectory));
  return files;
}
