import type { BigIntStats } from 'node:fs';
import { codeOf } from '../base/errors.ts';
import { bytesFromName, readNames } from '../base/raw-names.ts';
import { stagingPrefix } from '../paths/leftovers.ts';
import { childPath, isWithin } from '../paths/patterns.ts';
import type { PathMatch, Selection } from '../paths/selection.ts';
import { kindOf, statIfExists } from '../paths/stat.ts';

export interface LinkPolicy {
  /** Whether to go into a link to a folder. A link to a file always stands for its target. */
  follows(path: string): boolean;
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
 * The archive's walk cannot be used here: it keeps links as links, and a key needs what they point to.
 */
export function findFiles(selection: Selection, root: string, links: LinkPolicy): string[] {
  const files: string[] = [];
  const openFolders = new Set<string>();
  const visit = (path: string, matchAs: (isDirectory: boolean) => PathMatch): void => {
    const [asFile, asDirectory] = [matchAs(false), matchAs(true)];
    const wanted = selection.namesToVisit(asDirectory);
    if (!asFile.selected && wanted.length === 0) return;
    const pathStats = statIfExists(path);
    const isLink = pathStats !== undefined && kindOf(pathStats) === 'symlink';
    if (isLink && !asFile.selected && !links.follows(path)) return;
    const stats = isLink ? targetOf(path) : pathStats;
    if (isLink && !stats && asFile.selected) links.onBrokenLink?.(path);
    if (!stats) return;
    if (kindOf(stats) === 'file' && asFile.selected) files.push(path);
    const inode = `${stats.dev}:${stats.ino}`;
    if (kindOf(stats) !== 'directory') return;
    if (isLink && (!links.follows(path) || openFolders.has(inode))) return;
    openFolders.add(inode);
    for (const name of sortBytewise(wanted === 'all' ? readNames(path) : wanted)) {
      if (name.startsWith(stagingPrefix)) continue;
      visit(childPath(path, name), (isDirectory) => selection.child(asDirectory, name, isDirectory));
    }
    openFolders.delete(inode);
  };
  visit(root, (isDirectory) => selection.at(root, isDirectory));
  return files;
}
