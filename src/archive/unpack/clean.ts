/**
 * The option `clean`: removes what the patterns select and the entry does not hold. Names go one by one and no folder
 * is renamed, because a layered file system refuses to rename a folder of a lower layer.
 */
import fs, { type BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import { lazily } from '../../base/concurrency.ts';
import { codeOf } from '../../base/errors.ts';
import { fsPath, readNames, realPathOf } from '../../base/raw-names.ts';
import { childPath } from '../../paths/patterns.ts';
import { followsLinks, type PathMatch, type Selection, selectsAtOrBelow } from '../../paths/selection.ts';
import { foldName } from '../../paths/spelling.ts';
import { kindOf, stagingPrefix, statIfExists } from '../../paths/walk.ts';
import type { Omission } from '../../report/report.ts';
import { pathOf } from '../format/item.ts';
import { whyUnreadable } from '../pack/scan.ts';
import { UnlockedFolders } from './modes.ts';
import { listedMounts } from './mounts.ts';
import type { IsProtected } from './part-to-restore.ts';
import type { Target } from './targets.ts';

export interface CleanResult {
  /** How many files, links and folders went. */
  removed: number;
  /** What should have gone, and is still there. */
  notRemoved: Omission[];
  /** The mount points that were not entered. */
  mounts: string[];
}

interface Folder {
  /** As the patterns spell it. */
  path: string;
  realPath: string;
  match: PathMatch;
  device: bigint | undefined;
}

/** What a search has found. */
interface Findings {
  /** Each folder comes after its contents. */
  stale: { path: string; isFolder: boolean }[];
  /** What is not for `clean` to remove. */
  spared: string[];
}

export class Cleaner {
  private readonly selection: Selection;
  private readonly isProtected: IsProtected | undefined;
  /** The entry's paths. Each says whether it is a folder that was there before, and so may hold other names. */
  private readonly held = new Map<string, boolean>();
  private readonly heldByFoldedPath = lazily(
    () => new Map([...this.held.keys()].map((path) => [foldName(path), path])),
  );
  private readonly mountPoints = listedMounts();
  private readonly cleaning: CleanResult = { removed: 0, notRemoved: [], mounts: [] };

  /** `places` have been surveyed. Without any, all that is selected goes. */
  constructor(selection: Selection, places: readonly Target[], isProtected?: IsProtected) {
    this.selection = selection;
    this.isProtected = isProtected;
    for (const { item, isFolder, kept } of places) {
      if (item) this.held.set(pathOf(item.name, selection.anchors), isFolder && kept);
    }
  }

  /** The first thing in a folder that keeps it from being emptied. */
  firstSparedIn(place: Target): string | undefined {
    return this.searchPlace(place).spared[0];
  }

  /** For a folder that stands where the entry has a file or a link. */
  empty(place: Target): void {
    this.remove(this.searchPlace(place).stale);
  }

  removeTheRest(): CleanResult {
    const findings: Findings = { stale: [], spared: [] };
    this.search({ path: '', realPath: '', match: this.selection.start, device: undefined }, findings);
    this.remove(findings.stale);
    return this.cleaning;
  }

  private searchPlace(place: Target): Findings {
    const path = pathOf(place.item?.name ?? '', this.selection.anchors);
    const realPath = realPathOf(path);
    const device = statIfExists(dirname(realPath))?.dev;
    const isMountPoint = this.mountPoints.has(realPath) || statIfExists(realPath)?.dev !== device;
    if (isMountPoint) return { stale: [], spared: ['a mounted file system'] };
    const findings: Findings = { stale: [], spared: [] };
    this.search({ path, realPath, match: this.selection.at(path, true), device }, findings);
    return findings;
  }

  private search(folder: Folder, findings: Findings): void {
    const wanted = this.selection.namesToVisit(folder.match);
    try {
      for (const name of wanted === 'all' ? readNames(folder.path) : wanted) this.examine(folder, name, findings);
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      findings.spared.push(folder.path);
      this.cleaning.notRemoved.push({ path: folder.path, reason: whyUnreadable(error) });
    }
  }

  private examine(folder: Folder, name: string, findings: Findings): void {
    const path = childPath(folder.path, name);
    if (this.held.get(path) === false) return;
    if (name.startsWith(stagingPrefix) || this.isProtected?.(path)) {
      findings.spared.push(path);
      return;
    }
    const asFolder = this.selection.child(folder.match, name, true);
    const isFollowed = followsLinks(asFolder) || asFolder.linkTarget !== undefined;
    const stats = statIfExists(path, isFollowed);
    if (!stats) return;
    const isFolder = kindOf(stats) === 'directory';
    const match = isFolder ? asFolder : this.selection.child(folder.match, name, false);
    const realPath = isFollowed ? realPathOf(path) : childPath(folder.realPath, name);

    // A volume that the user named is the cache's own place. Any other mount belongs to something else.
    const isMountPoint = this.mountPoints.has(realPath) || (isFolder && stats.dev !== folder.device);
    if (isMountPoint && !match.named && selectsAtOrBelow(match)) {
      findings.spared.push(path);
      this.cleaning.mounts.push(path);
      return;
    }
    const heldAs = this.held.has(path) ? path : this.otherSpellingOf(path, stats);
    if (heldAs !== undefined && !isFolder) return;
    const sparedBefore = findings.spared.length;
    if (isFolder && selectsAtOrBelow(match))
      this.search({ path: heldAs ?? path, realPath, match, device: stats.dev }, findings);
    if (heldAs !== undefined) return;

    const stays = !match.selected || (isFolder && (isFollowed || isMountPoint));
    if (stays) findings.spared.push(path);
    else if (findings.spared.length === sparedBefore) findings.stale.push({ path: match.linkTarget ?? path, isFolder });
  }

  /** Where the file system ignores case, a listing may spell one of the entry's own names in another way. */
  private otherSpellingOf(path: string, stats: BigIntStats): string | undefined {
    const held = this.heldByFoldedPath().get(foldName(path));
    return held !== undefined && statIfExists(held)?.ino === stats.ino ? held : undefined;
  }

  private remove(stale: Findings['stale']): void {
    const loans = new UnlockedFolders();
    for (const folder of new Set(stale.map(({ path }) => dirname(path)))) loans.open(folder);
    for (const { path, isFolder } of stale) {
      try {
        if (isFolder) fs.rmdirSync(fsPath(path));
        else fs.unlinkSync(fsPath(path));
        this.cleaning.removed++;
      } catch (error) {
        // A folder that is not empty holds the entry's files, or something that is reported by itself.
        if (['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '')) continue;
        this.cleaning.notRemoved.push({ path, reason: whyUnreadable(error) });
      }
    }
    loans.close();
  }
}
