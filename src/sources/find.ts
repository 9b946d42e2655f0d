/** Finds the sources on disk. The main thread reads the folders, while the others examine the names in them. */
import fs from 'node:fs';
import { join } from 'node:path';
import { pieceDigest } from '../archive/format/digest.ts';
import { childPrefix, nameUnder } from '../archive/format/item.ts';
import { statsAt } from '../archive/pack/examine.ts';
import { type PathStats, pathStatsOf } from '../archive/pack/path-stats.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
import { mapLimited, neverAborted } from '../base/concurrency.ts';
import { unlessFsError } from '../base/errors.ts';
import { batchesOf } from '../base/lists.ts';
import { bytesFromName, fsPath, readNames } from '../base/raw-names.ts';
import { childPath } from '../paths/patterns.ts';
import { followsLinks, type PathMatch, type Selection, selectsAtOrBelow } from '../paths/selection.ts';
import { kindOf, statIfExists } from '../paths/stat.ts';
import { GitStatCache, type TrackedFolder } from '../platforms/git/stat-cache.ts';
import { Source, type SourceFolder } from './source.ts';

export interface FoundSources {
  sources: Source[];
  /** Lists what lies in the tracked folders of the sources' clones, and is not tracked itself. */
  untracked(): string[];
}

interface Clone {
  git: GitStatCache;
  /** The untracked names in each folder that has been read, by the folder's name in the clone. */
  untracked: Map<string, string[]>;
}

/** A folder of the walk. */
interface Folder {
  path: string;
  match: PathMatch;
  stats: PathStats | undefined;
  clone: Clone | undefined;
  nameInClone: string;
}

interface ListedFolder extends Folder {
  /** That of the names in it. Absent if the folder was only passed through, or cannot be read. */
  digest: string | undefined;
  /** The names that may be sources, or lead to some. In a clone the tracked ones come first, in the index's order. */
  candidates: string[];
}

interface Visit {
  clone: Clone | undefined;
  sources: Source[];
  subfolders: Folder[];
}

const foldersPerTask = 100;

/** One finder serves all the caches of a step, so that they share one object for each source. */
export class SourceFinder {
  readonly indexes = new Map<string, GitStatCache>();
  /** Each source that any search has found, once. */
  readonly all: Source[] = [];
  /** Those of earlier searches, by path. */
  private readonly earlier = new Map<string, Source>();
  private readonly pool: WorkerPool;
  private readonly isCached: (path: string) => boolean;

  /** Without git, everything counts as a source except the paths for which `isCached` holds. */
  constructor(pool: WorkerPool, isCached: (path: string) => boolean) {
    this.pool = pool;
    this.isCached = isCached;
  }

  /** The same tree gives the same order each time. */
  async find(selection: Selection): Promise<FoundSources> {
    for (const source of this.all) this.earlier.set(source.path, source);
    const sources: Source[] = [];
    const clones = new Set<Clone>();
    let level: Folder[] = [{ path: '', match: selection.start, stats: undefined, clone: undefined, nameInClone: '' }];
    while (level.length > 0) {
      if (level.length > foldersPerTask) this.pool.start();
      const visitAll = (folders: Folder[]): Promise<Visit[]> => this.visitAll(selection, folders);
      const batches = await mapLimited(batchesOf(level, foldersPerTask), this.pool.taskLimit, neverAborted, visitAll);
      const visits = batches.flat();
      for (const visit of visits) {
        if (visit.clone && visit.sources.length > 0) clones.add(visit.clone);
        for (const source of visit.sources) sources.push(this.shared(source));
      }
      level = visits.flatMap(({ subfolders }) => subfolders);
    }
    return { sources, untracked: () => [...clones].flatMap(untrackedIn) };
  }

  private async visitAll(selection: Selection, folders: readonly Folder[]): Promise<Visit[]> {
    const listed = folders.map((folder) => this.list(selection, folder));
    const paths = listed.filter(({ candidates }) => candidates.length > 0).map(joinedPathsIn);
    const count = listed.reduce((sum, { candidates }) => sum + candidates.length, 0);
    const results = await this.pool.run('examine', { paths: paths.join('\0'), count }, neverAborted);
    let next = 0;
    return listed.map((folder) => {
      const stats = folder.candidates.map(() => statsAt(results, next++));
      return this.visit(selection, folder, stats);
    });
  }

  private list(selection: Selection, folder: Folder): ListedFolder {
    const { path, match } = folder;
    const wanted = selection.namesToVisit(match);
    // Above the clone, a folder is only passed through.
    const isRead = wanted === 'all' || folder.clone || (path !== '' && fs.existsSync(fsPath(childPath(path, '.git'))));
    const names = isRead ? unlessFsError(() => readNames(path)) : undefined;
    const { clone, nameInClone } = names?.includes('.git') ? { clone: this.enterClone(path), nameInClone: '' } : folder;
    const listing = names?.filter((name) => name !== '.git').sort();
    const digest = listing && pieceDigest(bytesFromName(listing.join('\0')));
    const tracked = clone?.git.folder(nameInClone);
    const untracked = notTracked(listing ?? [], tracked);
    clone?.untracked.set(nameInClone, untracked);

    const others = (wanted === 'all' ? untracked : notTracked(wanted, tracked)).filter((name) => {
      const mayBeSource = !clone && !this.isCached(childPath(path, name));
      // A folder that the user named is always entered, as it may lead to a clone.
      return mayBeSource || selection.child(match, name, true).named;
    });
    return { ...folder, clone, nameInClone, digest, candidates: [...(tracked?.names ?? []), ...others] };
  }

  /** `allStats` has an element for each candidate. */
  private visit(selection: Selection, folder: ListedFolder, allStats: readonly (PathStats | undefined)[]): Visit {
    const { path, match, clone, digest } = folder;
    const tracked = clone?.git.folder(folder.nameInClone);
    const folderName = nameUnder('workspace', selection.anchors, path);
    const visit: Visit = { clone, sources: [], subfolders: [] };
    if (match.selected && (tracked || !clone) && folder.stats && digest) {
      const own = new Source(
        { namePrefix: folderName, pathPrefix: path, git: undefined },
        '',
        'directory',
        folder.stats,
      );
      own.digest = digest;
      visit.sources.push(own);
    }

    const inside: SourceFolder = {
      namePrefix: childPrefix(folderName),
      pathPrefix: childPath(path, ''),
      git: clone?.git,
    };
    for (const [at, name] of folder.candidates.entries()) {
      let stats = allStats[at];
      const isLink = stats !== undefined && kindOf(stats) === 'symlink';
      if (isLink && followsLinks(selection.child(match, name, true))) stats = statOfTarget(childPath(path, name));
      if (!stats) continue;
      const kind = kindOf(stats);
      const childMatch = selection.child(match, name, kind === 'directory');
      if (kind === 'directory' && selectsAtOrBelow(childMatch)) {
        const nameInClone = folder.nameInClone === '' ? name : `${folder.nameInClone}/${name}`;
        visit.subfolders.push({ path: childPath(path, name), match: childMatch, stats, clone, nameInClone });
      }
      if ((kind !== 'file' && kind !== 'symlink') || !childMatch.selected) continue;
      const gitPosition = tracked?.positions[at];
      const isSource = clone ? gitPosition !== undefined : !childMatch.named || !this.isCached(childPath(path, name));
      if (!isSource) continue;
      const source = new Source(inside, name, kind, stats);
      source.gitPosition = gitPosition ?? -1;
      visit.sources.push(source);
    }
    return visit;
  }

  /** A `.git` that tracks nothing, as after a bare `git init`, tells nothing about the sources. */
  private enterClone(root: string): Clone | undefined {
    const git = this.indexes.get(root) ?? new GitStatCache(root);
    this.indexes.set(root, git);
    return git.folder('') && { git, untracked: new Map() };
  }

  /** Gives the object that an earlier search has made for the same path, if there is one. */
  private shared(source: Source): Source {
    const known = this.earlier.size > 0 ? this.earlier.get(source.path) : undefined;
    if (!known) this.all.push(source);
    return known ?? source;
  }
}

function joinedPathsIn({ path, candidates }: ListedFolder): string {
  const prefix = childPath(path, '');
  return prefix + candidates.join(`\0${prefix}`);
}

function notTracked(names: string[], tracked: TrackedFolder | undefined): string[] {
  if (!tracked) return names;
  // In most folders the two lists are the same, which is far quicker to see than to look each name up.
  if (names.every((name, at) => name === tracked.names[at])) return [];
  const trackedNames = new Set(tracked.names);
  return names.filter((name) => name !== '.git' && !trackedNames.has(name));
}

/** Outputs may lie in any folder of the clone, so those that the walk has passed by are read too. */
function untrackedIn({ git, untracked }: Clone): string[] {
  const read = (folder: string): string[] => unlessFsError(() => readNames(join(git.root, folder))) ?? [];
  return [...git.trackedFolders()].flatMap((folder) => {
    const names = untracked.get(folder) ?? notTracked(read(folder), git.folder(folder));
    return names.map((name) => join(git.root, folder, name));
  });
}

function statOfTarget(link: string): PathStats | undefined {
  const stats = unlessFsError(() => statIfExists(link, true));
  return stats && pathStatsOf(stats);
}
