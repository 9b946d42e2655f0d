/** The disk's side of one restore: where each item is built, and all that is done there besides writing files' bytes. */
import fs from 'node:fs';
import { codeOf } from '../../base/errors.ts';
import { fsPath } from '../../base/raw-names.ts';
import { formatBytes } from '../../base/units.ts';
import { followsLinks } from '../../paths/selection.ts';
import { RestoreConflict } from '../format/errors.ts';
import type { Item } from '../format/item.ts';
import { settableTime, utimesArgument } from '../format/time.ts';
import { type ExistingFolders, needsAttributes } from './check-existing.ts';
import { commit, type Move } from './commit.ts';
import { linkMakerFor } from './make-link.ts';
import { isWritable, setRecordedMode } from './modes.ts';
import { ignoreFsError, StagingArea } from './staging.ts';
import type { StagingFolder, Target } from './targets.ts';
import { lookAlikes } from './targets.ts';

/** A file that has to be written. */
export type FileToWrite = Target & { item: Item; shelf: StagingFolder };

export interface CommitResult {
  /** The file system's time, in microseconds, when the files were complete and still out of anyone else's reach. */
  clock: number;
  /** Whether the folders that were made hold nothing but the entry's items. */
  whole: boolean;
}

const blockBytes = 4096;
const manyStagings = 32;

export class RestorePlan {
  readonly files: FileToWrite[] = [];
  /** The symbolic and hard links that have to be made. */
  readonly links: Target[] = [];
  private readonly places: readonly Target[];
  private readonly stagings = new Map<Target, StagingArea>();
  private readonly moves: Move[] = [];
  private readonly shelves: StagingFolder[] = [];
  private committed = false;
  /** The folders that stay and whose time or mode has to be set at the end. */
  private readonly touched = new Set<Target | undefined>();

  constructor(places: readonly Target[]) {
    this.places = places;
  }

  /** Gives every item that cannot stay a place in a staging folder, and checks that there is room. */
  allot(survey: ExistingFolders): void {
    const shelves = new Map<Target, StagingFolder>();
    const needs = new Map<StagingArea, number>();
    for (const place of this.places) {
      const { parent, item, isFolder } = place;
      if (place.kept || !parent || (!item && !parent.shelf)) continue;
      let shelf = shelves.get(parent);
      if (!shelf) {
        // One for each folder that stays, so that threads do not queue for a single one.
        const staging = this.stagingFor(parent, survey);
        shelf = { path: staging.newName(), staging, mode: 0o700, above: undefined, made: false };
        shelves.set(parent, shelf);
      }
      const { staging } = shelf;
      place.shelf = shelf;
      if (!parent.shelf) this.moves.push({ place, staging });
      if (isFolder) {
        const own = { path: place.stagedPath, staging, mode: (item?.mode ?? 0o777) | 0o700, above: shelf, made: false };
        shelves.set(place, own);
        this.shelves.push(own);
      } else if (item?.kind === 'file') this.files.push(place as FileToWrite);
      else this.links.push(place);
      const blocks = isFolder ? 1 : Math.ceil(((item?.size ?? 0) - (item?.holes ?? 0)) / blockBytes);
      needs.set(staging, (needs.get(staging) ?? 0) + blocks * blockBytes);
    }
    for (const [host, staging] of this.stagings) {
      const [need, free] = [needs.get(staging) ?? 0, staging.freeBytes()];
      if (need <= free) continue;
      throw new Error(`it needs ${formatBytes(need)} in ${host.path}, where ${formatBytes(free)} is free`);
    }
  }

  /** Follows `allot`. If nothing is to be written, nothing can collide. */
  refuseCollisions(): void {
    for (const [one, other] of lookAlikes(this.places)) {
      const staging = one.shelf?.staging ?? other.shelf?.staging ?? this.anyStaging;
      if (!one.item || !other.item || !staging?.takesForOne(one.base, other.base)) continue;
      const names = `${JSON.stringify(one.item.name)} and ${JSON.stringify(other.item.name)}`;
      throw new RestoreConflict(
        `it holds both ${names}, which this file system takes for one name; exclude one in "path" with "!"`,
      );
    }
  }

  /** Those that no file needed. */
  makeOtherFolders(): void {
    for (const shelf of this.shelves) makeStagingFolder(shelf);
    for (const { shelf } of this.links) makeStagingFolder(shelf);
  }

  /** Links come after every file, so that nothing can be written through one. */
  makeLinks(): void {
    for (const { linkedFile: original, stagedPath: staged } of this.links) {
      if (!original) continue;
      const from = fsPath(original.kept ? original.path : original.stagedPath);
      try {
        fs.linkSync(from, fsPath(staged));
      } catch (error) {
        // The two names lie on different file systems here, or on one without hard links.
        if (!['EXDEV', 'EPERM', 'EMLINK', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
        fs.copyFileSync(from, fsPath(staged), fs.constants.COPYFILE_EXCL);
        this.setAttributes(staged, original.item as Item);
      }
    }
    const makeLink = linkMakerFor(this.places);
    for (const place of this.links) {
      const { item, stagedPath: staged } = place;
      if (item?.kind !== 'symlink') continue;
      makeLink(item.link, place);
      this.setAttributes(staged, item);
    }
  }

  setAttributes(path: string, item: Item, chmod = true): void {
    const time = this.anyStaging?.timeToSet(item) ?? settableTime(item, true);
    fs.lutimesSync(fsPath(path), Date.now() / 1000, utimesArgument(time));
    if (chmod && item.kind !== 'symlink') setRecordedMode(path, item);
  }

  commit(survey: ExistingFolders): CommitResult {
    const stale = this.places.filter(({ kept, item, existing: present, linkedFile: original }) => {
      return kept && item && present && !original && needsAttributes(item, present);
    });
    const first = stale[0];
    if (first && !this.anyStaging)
      ignoreFsError(() => this.stagingFor(first.isFolder ? first : (first.parent as Target), survey));
    const clock = Math.min(...[...this.stagings.values()].map((staging) => staging.clock()));
    const whole = commit(this.moves);
    this.committed = true;
    for (const { path, item, isFolder } of stale) {
      if (!isFolder) ignoreFsError(() => this.setAttributes(path, item as Item));
    }
    this.clear();
    for (const place of [...stale, ...this.stagings.keys()]) this.touched.add(place);
    for (const { place } of this.moves) this.touched.add(place.parent);
    return { clock, whole };
  }

  /**
   * Last and deepest first: adding or removing a name changes a folder's time, and a read-only folder takes none.
   * With `all`, no folder is taken to be as the survey saw it.
   */
  finishFolders(all: boolean): void {
    for (const place of this.places.toReversed()) {
      const { isFolder, item, kept } = place;
      if (!isFolder || !item || (kept && !all && !this.touched.has(place))) continue;
      const chmod = kept || (item.mode & 0o700) !== 0o700 || this.anyStaging?.needsChmod(item.mode);
      ignoreFsError(() => this.setAttributes(place.path, item, chmod));
    }
  }

  clear(): void {
    for (const staging of this.stagings.values()) staging.remove(!this.committed);
  }

  private get anyStaging(): StagingArea | undefined {
    return this.stagings.values().next().value;
  }

  /**
   * In the nearest folder that the user named, as the next restore looks there for leftovers. It lies further down
   * where that folder cannot be written, and never above a mount point or a folder that gives new files another group.
   */
  private stagingFor(folder: Target, { mounts, groups }: ExistingFolders): StagingArea {
    const hosts: Target[] = [];
    for (let place: Target | undefined = folder; place?.parent; place = place.parent) {
      if (!place.kept) continue;
      hosts.unshift(place);
      // Thousands of named folders share the staging folder of their parent, as each would cost a millisecond.
      const isHost = place.match.named && (this.stagings.size < manyStagings || followsLinks(place.match));
      if (isHost || mounts.has(place) || groups.get(place) !== groups.get(place.parent)) break;
    }
    const host = hosts.find((place) => this.stagings.has(place) || isWritable(place.path)) ?? hosts.at(-1) ?? folder;
    const staging = this.stagings.get(host) ?? new StagingArea(host.path);
    this.stagings.set(host, staging);
    return staging;
  }
}

/** Folders are made as the first file of each comes up, so that threads need not wait for them all. */
export function makeStagingFolder(shelf: StagingFolder | undefined): void {
  if (!shelf || shelf.made) return;
  makeStagingFolder(shelf.above);
  fs.mkdirSync(fsPath(shelf.path), shelf.mode);
  shelf.made = true;
}
