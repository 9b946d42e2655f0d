/** Decides where each item of a restore is built, and does all the work on disk except writing the files' bytes. */

import fs from 'node:fs';
import { codeOf, ignoreFsError } from '../../base/errors.ts';
import { fsPath } from '../../base/raw-names.ts';
import { formatBytes } from '../../base/units.ts';
import { followsLinks } from '../../paths/selection.ts';
import { RestoreConflict } from '../format/errors.ts';
import type { Item } from '../format/item.ts';
import { settableTime, utimesArgument } from '../format/time.ts';
import type { Kernel } from '../kernel/load.ts';
import { setTimeExactly } from '../kernel/set-time.ts';
import { type ExistingFolders, needsAttributes } from './check-existing.ts';
import { commit } from './commit.ts';
import { linkMakerFor } from './make-link.ts';
import { isWritable, setRecordedMode } from './modes.ts';
import { StagingArea } from './staging.ts';
import { lookAlikes, type StagedTarget, type StagingFolder, type Target } from './targets.ts';

export type FileToWrite = StagedTarget & { item: Item };

export interface CommitResult {
  /** The file system's time, in microseconds, when the files were complete and still out of anyone else's reach. */
  clock: number;
  /** Whether a new folder was merged with one that appeared meanwhile, and so may hold other names. */
  merged: boolean;
}

const blockBytes = 4096;
const manyAreas = 32;

export class RestorePlan {
  readonly files: FileToWrite[] = [];
  /** The symbolic and hard links that have to be made. */
  readonly links: Target[] = [];
  private readonly targets: readonly Target[];
  private readonly existingFolders: ExistingFolders;
  private readonly kernel: Kernel | undefined;
  private readonly areas = new Map<Target, StagingArea>();
  /** The staged targets whose parent is not staged. One rename moves each into place, with all below it. */
  private readonly moves: StagedTarget[] = [];
  private readonly newFolders: StagingFolder[] = [];
  private committed = false;
  /** The folders that stay and whose time or mode has to be set at the end. */
  private readonly changedFolders = new Set<Target | undefined>();

  constructor(targets: readonly Target[], existingFolders: ExistingFolders, kernel: Kernel | undefined) {
    this.kernel = kernel;
    this.targets = targets;
    this.existingFolders = existingFolders;
  }

  /** Assigns a staging folder to every item that is not kept, and checks that the disk has room for them. */
  assignStagingFolders(): void {
    const byTarget = new Map<Target, StagingFolder>();
    const neededBytes = new Map<StagingArea, number>();
    for (const target of this.targets) {
      const { parent, item, isFolder } = target;
      if (target.kept || !parent || (!item && !parent.stagingFolder)) continue;
      let stagingFolder = byTarget.get(parent);
      if (!stagingFolder) {
        // Each kept folder gets its own staging folder, so that threads do not queue for a single one.
        const area = this.areaFor(parent);
        stagingFolder = { path: area.newName(), area, mode: 0o700, parent: undefined, made: false };
        byTarget.set(parent, stagingFolder);
      }
      const { area } = stagingFolder;
      target.stagingFolder = stagingFolder;
      if (!parent.stagingFolder) this.moves.push(target as StagedTarget);
      if (isFolder) {
        const mode = (item?.mode ?? 0o777) | 0o700;
        const own = { path: target.stagedPath, area, mode, parent: stagingFolder, made: false };
        byTarget.set(target, own);
        this.newFolders.push(own);
      } else if (item?.kind === 'file') this.files.push(target as FileToWrite);
      else this.links.push(target);
      const blocks = isFolder ? 1 : Math.ceil(((item?.size ?? 0) - (item?.holes ?? 0)) / blockBytes);
      neededBytes.set(area, (neededBytes.get(area) ?? 0) + blocks * blockBytes);
    }
    for (const [host, area] of this.areas) {
      const [need, free] = [neededBytes.get(area) ?? 0, area.freeBytes()];
      if (need <= free) continue;
      throw new Error(`it needs ${formatBytes(need)} in ${host.path}, where ${formatBytes(free)} is free`);
    }
  }

  /** Refuses two names that would overwrite each other. Without a staging area, nothing is written. */
  refuseCollisions(): void {
    if (![...this.areas.values()].some((area) => area.foldsNames())) return;
    for (const [one, other] of lookAlikes(this.targets)) {
      const area = one.stagingFolder?.area ?? other.stagingFolder?.area ?? this.anyArea;
      if (!one.item || !other.item || !area?.treatsAsSameName(one.base, other.base)) continue;
      const names = `${JSON.stringify(one.item.name)} and ${JSON.stringify(other.item.name)}`;
      throw new RestoreConflict(
        `it holds both ${names}, which this file system takes for one name; exclude one in "path" with "!"`,
      );
    }
  }

  /** Makes the staging folders that were not made for a file. */
  makeRemainingFolders(): void {
    for (const stagingFolder of this.newFolders) makeStagingFolder(stagingFolder);
    for (const { stagingFolder } of this.links) makeStagingFolder(stagingFolder);
  }

  /** Links come after every file, so that nothing can be written through one. */
  makeLinks(): void {
    for (const { linkedFile, stagedPath } of this.links) {
      if (!linkedFile) continue;
      const from = fsPath(linkedFile.kept ? linkedFile.path : linkedFile.stagedPath);
      try {
        fs.linkSync(from, fsPath(stagedPath));
      } catch (error) {
        // The two names lie on different file systems here, or on one without hard links.
        if (!['EXDEV', 'EPERM', 'EMLINK', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
        fs.copyFileSync(from, fsPath(stagedPath), fs.constants.COPYFILE_EXCL);
        this.setAttributes(stagedPath, linkedFile.item as Item);
      }
    }
    const makeLink = linkMakerFor(this.targets);
    for (const target of this.links) {
      const { item, stagedPath } = target;
      if (item?.kind !== 'symlink') continue;
      makeLink(item.link, target);
      this.setAttributes(stagedPath, item);
    }
  }

  setAttributes(path: string, item: Item, chmod = true): void {
    // All times have to be set alike. If only some were rounded down, a file could become older than its source.
    if (this.kernel) setTimeExactly(this.kernel, path, item);
    else fs.lutimesSync(fsPath(path), Date.now() / 1000, utimesArgument(settableTime(item, this.truncatesTimes)));
    if (chmod && item.kind !== 'symlink') setRecordedMode(path, item);
  }

  commit(): CommitResult {
    const outdated = this.targets.filter(({ kept, item, existing, linkedFile }) => {
      return kept && item && existing && !linkedFile && needsAttributes(item, existing);
    });
    const first = outdated[0];
    // Even with nothing to write, a staging area is needed to learn how the file system sets times.
    if (first && !this.anyArea) ignoreFsError(() => this.areaFor(first.isFolder ? first : (first.parent as Target)));
    const clock = Math.min(...[...this.areas.values()].map((area) => area.clock()));
    const { merged } = commit(this.moves);
    this.committed = true;
    for (const { path, item, isFolder } of outdated) {
      if (!isFolder) ignoreFsError(() => this.setAttributes(path, item as Item));
    }
    this.removeStaging();
    for (const target of [...outdated, ...this.areas.keys()]) this.changedFolders.add(target);
    for (const { parent } of this.moves) this.changedFolders.add(parent);
    return { clock, merged };
  }

  /**
   * Sets the folders' times and modes, last and deepest first: adding or removing a name changes a folder's time, and a
   * read-only folder takes no new name. With `all`, even the folders that seemed right are set.
   */
  finishFolders(all: boolean): void {
    for (const target of this.targets.toReversed()) {
      const { isFolder, item, kept } = target;
      if (!isFolder || !item || (kept && !all && !this.changedFolders.has(target))) continue;
      const chmod = kept || (item.mode & 0o700) !== 0o700 || this.anyArea?.needsChmod(item.mode);
      ignoreFsError(() => this.setAttributes(target.path, item, chmod));
    }
  }

  removeStaging(): void {
    for (const area of this.areas.values()) area.remove(!this.committed);
  }

  get truncatesTimes(): boolean {
    return this.anyArea?.truncatesTimes ?? true;
  }

  private get anyArea(): StagingArea | undefined {
    return this.areas.values().next().value;
  }

  /**
   * A staging area goes in the nearest folder that the user named, as the next restore looks there for leftovers. It
   * goes further down if that folder is not writable, and never above a mount point or a change of inherited group.
   */
  private areaFor(folder: Target): StagingArea {
    const { mounts, groups } = this.existingFolders;
    const hosts: Target[] = [];
    for (let target: Target | undefined = folder; target?.parent; target = target.parent) {
      if (!target.kept) continue;
      hosts.unshift(target);
      // Beyond `manyAreas`, named folders share their parent's staging area, because each area costs a millisecond.
      const isHost = target.match.named && (this.areas.size < manyAreas || followsLinks(target.match));
      if (isHost || mounts.has(target) || groups.get(target) !== groups.get(target.parent)) break;
    }
    const host = hosts.find((target) => this.areas.has(target) || isWritable(target.path)) ?? hosts.at(-1) ?? folder;
    const area = this.areas.get(host) ?? new StagingArea(host.path);
    this.areas.set(host, area);
    return area;
  }
}

/** Folders are made as the first file of each comes up, so that threads need not wait for them all. */
export function makeStagingFolder(stagingFolder: StagingFolder | undefined): void {
  if (!stagingFolder || stagingFolder.made) return;
  makeStagingFolder(stagingFolder.parent);
  fs.mkdirSync(fsPath(stagingFolder.path), stagingFolder.mode);
  stagingFolder.made = true;
}
