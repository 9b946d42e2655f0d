/**
 * The option `clean` removes what the patterns select and the entry does not hold. It deletes name by name and renames
 * no folder, because a layered file system refuses to rename a folder of a lower layer.
 */
import fs, { type BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import { lazily } from '../../base/concurrency.ts';
import { codeOf } from '../../base/errors.ts';
import { fsPath, readNames, realPathOf } from '../../base/raw-names.ts';
import { stagingPrefix } from '../../paths/leftovers.ts';
import { childPath } from '../../paths/patterns.ts';
import { followsLinks, type PathMatch, type Selection, selectsAtOrBelow } from '../../paths/selection.ts';
import { foldName } from '../../paths/spelling.ts';
import { kindOf, statIfExists } from '../../paths/stat.ts';
import type { Omission } from '../../report/report.ts';
import { pathOf } from '../format/item.ts';
import { whyUnreadable } from '../pack/scan.ts';
import { UnlockedFolders } from './modes.ts';
import { listedMounts } from './mounts.ts';
import type { IsProtected } from './part-to-restore.ts';
import type { Target } from './targets.ts';

export interface CleanResult {
  /** How many files, links and folders were removed. */
  removed: number;
  notRemoved: Omission[];
  /** The mount points that were not entered. */
  mounts: string[];
}

interface Folder {
  /** The path as the patterns spell it. */
  path: string;
  realPath: string;
  match: PathMatch;
  device: bigint | undefined;
}

interface SearchResult {
  /** Each folder comes after its contents. */
  stale: { path: string; isFolder: boolean }[];
  /** The paths that `clean` must not or cannot remove. */
  remaining: string[];
}

export class Cleaner {
  private readonly selection: Selection;
  private readonly isProtected: IsProtected | undefined;
  /** The entry's paths. Each says whether it is a folder that was there before, and so may hold other names. */
  private readonly entryPaths = new Map<string, boolean>();
  private readonly entryPathsByFoldedPath = lazily(
    () => new Map([...this.entryPaths.keys()].map((path) => [foldName(path), path])),
  );
  private readonly mountPoints = listedMounts();
  private readonly result: CleanResult = { removed: 0, notRemoved: [], mounts: [] };

  /** `targets` must have been through `checkExisting`. With no targets, everything that is selected is removed. */
  constructor(selection: Selection, targets: readonly Target[], isProtected?: IsProtected) {
    this.selection = selection;
    this.isProtected = isProtected;
    for (const { item, isFolder, kept } of targets) {
      if (item) this.entryPaths.set(pathOf(item.name, selection.anchors), isFolder && kept);
    }
  }

  /** The first thing in a folder that keeps it from being emptied. */
  firstRemainingIn(target: Target): string | undefined {
    return this.searchTarget(target).remaining[0];
  }

  /** Empties a folder that stands where the entry has a file or a link. */
  empty(target: Target): void {
    this.remove(this.searchTarget(target).stale);
  }

  removeTheRest(): CleanResult {
    const top = { path: '', realPath: '', match: this.selection.start, device: undefined };
    this.remove(this.search(top).stale);
    return this.result;
  }

  private searchTarget(target: Target): SearchResult {
    const path = pathOf(target.item?.name ?? '', this.selection.anchors);
    const realPath = realPathOf(path);
    const device = statIfExists(dirname(realPath))?.dev;
    const isMountPoint = this.mountPoints.has(realPath) || statIfExists(realPath)?.dev !== device;
    if (isMountPoint) return { stale: [], remaining: ['a mounted file system'] };
    return this.search({ path, realPath, match: this.selection.at(path, true), device });
  }

  private search(folder: Folder, found: SearchResult = { stale: [], remaining: [] }): SearchResult {
    const wanted = this.selection.namesToVisit(folder.match);
    try {
      for (const name of wanted === 'all' ? readNames(folder.path) : wanted) this.examine(folder, name, found);
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      found.remaining.push(folder.path);
      this.result.notRemoved.push({ path: folder.path, reason: whyUnreadable(error) });
    }
    return found;
  }

  private examine(folder: Folder, name: string, found: SearchResult): void {
    const path = childPath(folder.path, name);
    if (this.entryPaths.get(path) === false) return;
    if (name.startsWith(stagingPrefix) || this.isProtected?.(path)) {
      found.remaining.push(path);
      return;
    }
    const asFolder = this.selection.child(folder.match, name, true);
    const isFollowed = followsLinks(asFolder) || asFolder.linkTarget !== undefined;
    const stats = statIfExists(path, isFollowed);
    if (!stats) return;
    const isFolder = kindOf(stats) === 'directory';
    const match = isFolder ? asFolder : this.selection.child(folder.match, name, false);
    const realPath = isFollowed ? realPathOf(path) : childPath(folder.realPath, name);

    // A volume that the user named belongs to the cache. Any other mount belongs to something else.
    const isMountPoint = this.mountPoints.has(realPath) || (isFolder && stats.dev !== folder.device);
    if (isMountPoint && !match.named && selectsAtOrBelow(match)) {
      found.remaining.push(path);
      this.result.mounts.push(path);
      return;
    }
    const entryPath = this.entryPaths.has(path) ? path : this.otherSpellingOf(path, stats);
    if (entryPath !== undefined && !isFolder) return;
    const remainingBefore = found.remaining.length;
    if (isFolder && selectsAtOrBelow(match))
      this.search({ path: entryPath ?? path, realPath, match, device: stats.dev }, found);
    if (entryPath !== undefined) return;

    const stays = !match.selected || (isFolder && (isFollowed || isMountPoint));
    if (stays) found.remaining.push(path);
    else if (found.remaining.length === remainingBefore) found.stale.push({ path: match.linkTarget ?? path, isFolder });
  }

  /** Where the file system ignores case, a listing may spell one of the entry's own names in another way. */
  private otherSpellingOf(path: string, stats: BigIntStats): string | undefined {
    const other = this.entryPathsByFoldedPath().get(foldName(path));
    return other !== undefined && statIfExists(other)?.ino === stats.ino ? other : undefined;
  }

  private remove(stale: SearchResult['stale']): void {
    const unlocked = new UnlockedFolders();
    for (const folder of new Set(stale.map(({ path }) => dirname(path)))) unlocked.unlock(folder);
    for (const { path, isFolder } of stale) {
      try {
        if (isFolder) fs.rmdirSync(fsPath(path));
        else fs.unlinkSync(fsPath(path));
        this.result.removed++;
      } catch (error) {
        // A folder that is not empty holds the entry's files, or something that is reported by itself.
        if (['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '')) continue;
        this.result.notRemoved.push({ path, reason: whyUnreadable(error) });
      }
    }
    unlocked.relock();
  }
}
