/** What a cache's patterns select on this machine, and which of a step's caches overlap. */
import { dirname, join, relative } from 'node:path';
import type { Directories } from '../base/context.ts';
import { isWithin, type Pattern } from '../paths/patterns.ts';
import { Selection } from '../paths/selection.ts';
import { linksToFollow } from './named-links.ts';

/** `ownFolders` are pitlane's. One that lies in a cached folder must not be saved, nor be written to by an entry. */
export function select(patterns: Pattern[], directories: Directories, ownFolders: string[]): Selection {
  const plain = new Selection(patterns, directories, { excludedFolders: ownFolders });
  const links = linksToFollow(plain, directories);
  if (links.size === 0) return plain;
  const behindLinks = [...links].flatMap(([link, target]) =>
    ownFolders.filter((folder) => isWithin(target, folder)).map((folder) => join(link, relative(target, folder))),
  );
  return new Selection(patterns, directories, { excludedFolders: [...ownFolders, ...behindLinks], links });
}

function startsWithin(inner: readonly string[], outer: readonly string[]): boolean {
  const roots = new Set(outer);
  const isBelowRoot = (path: string): boolean =>
    roots.has(path) || (path !== dirname(path) && isBelowRoot(dirname(path)));
  return inner.some(isBelowRoot);
}

/** For each selection, the positions of the others that may cover some of the same paths. */
export function overlapsAmong(selections: readonly Selection[]): number[][] {
  const roots = selections.map((selection) => selection.searchRoots());
  return roots.map((own, at) =>
    roots.flatMap((other, otherAt) => {
      const overlaps = otherAt !== at && (startsWithin(own, other) || startsWithin(other, own));
      return overlaps ? otherAt : [];
    }),
  );
}
