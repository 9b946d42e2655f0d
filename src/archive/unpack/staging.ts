import fs from 'node:fs';
import { ignoreFsError, unlessFsError } from '../../base/errors.ts';
import { fsPath, readNames } from '../../base/raw-names.ts';
import { isAbandoned, releaseName, reserveName, stagingPrefix } from '../../paths/leftovers.ts';
import { childPath } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { kindOf, statIfExists } from '../../paths/stat.ts';
import { microseconds, settableTime, timeFrom, utimesArgument } from '../format/time.ts';

/** Removes a tree without following links, even where its folders are read-only. */
export function removeTree(path: string): void {
  const stats = statIfExists(path);
  if (!stats) return;
  if (kindOf(stats) !== 'directory') {
    fs.unlinkSync(fsPath(path));
    return;
  }
  if ((Number(stats.mode) & 0o700) !== 0o700) fs.chmodSync(fsPath(path), 0o700);
  for (const name of readNames(path)) removeTree(childPath(path, name));
  fs.rmdirSync(fsPath(path));
}

function clearAbandonedIn(folder: string): void {
  const names = unlessFsError(() => readNames(folder)) ?? [];
  for (const name of names.filter((one) => one.startsWith(stagingPrefix))) {
    const path = childPath(folder, name);
    const ownName = reserveName();
    ignoreFsError(() => {
      if (!isAbandoned(name.slice(stagingPrefix.length), Number(statIfExists(path)?.mtimeMs))) return;
      // The rename comes first: if the owner is alive after all, it then fails and cannot commit half a tree.
      const claimed = childPath(folder, stagingPrefix + ownName);
      fs.renameSync(fsPath(path), fsPath(claimed));
      removeTree(claimed);
    });
    releaseName(ownName);
  }
}

/** Removes what killed restores of these paths left behind. */
export function clearAbandoned(selection: Selection): void {
  for (const folder of selection.namedPaths()) clearAbandonedIn(folder);
}

/** A private folder inside an existing one, its host. A restore builds its files here and renames them into place. */
export class StagingArea {
  readonly path: string;
  private readonly name = reserveName();
  private readonly host: string;
  private readonly hostBefore: fs.BigIntStats;
  private readonly unlockedHost: boolean = false;
  private readonly creatableModeBits: number;
  readonly truncatesTimes: boolean;
  private count = 0;

  constructor(host: string) {
    this.host = host;
    // The host may be a mount point, where `clearAbandoned` does not look.
    clearAbandonedIn(host);
    this.hostBefore = fs.statSync(fsPath(host), { bigint: true });
    this.path = childPath(host, stagingPrefix + this.name);
    const mode = Number(this.hostBefore.mode) & 0o7777;
    if (!(mode & 0o200)) this.unlockedHost = ignoreFsError(() => fs.chmodSync(fsPath(host), mode | 0o700));
    try {
      fs.mkdirSync(fsPath(this.path), 0o700);
      // The umask, default ACLs, Node's release and the file system all affect modes and times, so try them on a file.
      const probe = fsPath(this.newName());
      fs.writeFileSync(probe, '', { mode: 0o777 });
      fs.utimesSync(probe, 1e9, 1e9 + 5e-7);
      const stats = fs.statSync(probe, { bigint: true });
      this.creatableModeBits = Number(stats.mode) & 0o777;
      this.truncatesTimes = timeFrom(stats.mtimeNs).nanos === 0;
    } catch (error) {
      this.remove(true);
      throw error;
    }
  }

  newName(): string {
    return childPath(this.path, String(this.count++));
  }

  treatsAsSameName(name: string, other: string): boolean {
    const folder = this.newName();
    fs.mkdirSync(fsPath(childPath(folder, name)), { recursive: true });
    return statIfExists(childPath(folder, other)) !== undefined;
  }

  /** Whether the file system ignores case or Unicode normalization. Asking is quicker than comparing all names. */
  foldsNames(): boolean {
    let keepsBothApart = false;
    // One that refuses the second pair has rules of its own for names, so it may fold them too.
    ignoreFsError(() => {
      keepsBothApart = !this.treatsAsSameName('a', 'A') && !this.treatsAsSameName('\u00e9', 'e\u0301');
    });
    return !keepsBothApart;
  }

  needsChmod(mode: number): boolean {
    return (mode & this.creatableModeBits) !== mode;
  }

  /** The file system's own clock, in microseconds: the least ctime that a later write can leave. */
  clock(): number {
    fs.chmodSync(fsPath(this.path), 0o700);
    return microseconds(fs.statSync(fsPath(this.path), { bigint: true }).ctimeNs);
  }

  /** Some file systems report no size at all, and are then assumed to have room. */
  freeBytes(): number {
    const { blocks, bavail, bfree, bsize } = fs.statfsSync(fsPath(this.path));
    return blocks === 0 ? Number.POSITIVE_INFINITY : (process.geteuid?.() === 0 ? bfree : bavail) * bsize;
  }

  remove(restoreHostTime: boolean): void {
    ignoreFsError(() => removeTree(this.path));
    releaseName(this.name);
    const { mode, mtimeNs, atimeMs } = this.hostBefore;
    if (this.unlockedHost) ignoreFsError(() => fs.chmodSync(fsPath(this.host), Number(mode) & 0o7777));
    if (!restoreHostTime) return;
    const time = utimesArgument(settableTime(timeFrom(mtimeNs), this.truncatesTimes));
    ignoreFsError(() => fs.utimesSync(fsPath(this.host), Number(atimeMs) / 1000, time));
  }
}
