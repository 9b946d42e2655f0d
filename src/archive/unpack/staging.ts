import fs from 'node:fs';
import { codeOf } from '../../base/errors.ts';
import { fsPath, readNames } from '../../base/raw-names.ts';
import { isAbandoned, releaseName, reserveName } from '../../paths/leftovers.ts';
import { childPath } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { kindOf, stagingPrefix, statIfExists } from '../../paths/walk.ts';
import { type FileTime, microseconds, settableTime, timeFrom, utimesArgument } from '../format/time.ts';

/** Runs something whose failure does no harm, such as setting the time of a folder that someone else owns. */
export function ignoreFsError(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return false;
  }
}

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
  let names: string[] = [];
  ignoreFsError(() => {
    names = readNames(folder).filter((name) => name.startsWith(stagingPrefix));
  });
  for (const name of names) {
    const path = childPath(folder, name);
    const own = reserveName();
    ignoreFsError(() => {
      if (!isAbandoned(name.slice(stagingPrefix.length), Number(statIfExists(path)?.mtimeMs))) return;
      // Taken away in one step: should its owner live after all, it fails, and cannot put half a tree in place.
      const taken = childPath(folder, stagingPrefix + own);
      fs.renameSync(fsPath(path), fsPath(taken));
      removeTree(taken);
    });
    releaseName(own);
  }
}

/** Removes what killed restores of these paths left behind. */
export function clearAbandoned(selection: Selection): void {
  for (const folder of selection.namedPaths()) clearAbandonedIn(folder);
}

/** A private folder inside an existing one, the host, so that a rename is enough to put what it holds in place. */
export class StagingArea {
  readonly path: string;
  private readonly name = reserveName();
  private readonly host: string;
  private readonly hostBefore: fs.BigIntStats;
  private readonly lentMode: boolean = false;
  private readonly keptBits: number;
  private readonly cutsTimes: boolean;
  private count = 0;

  constructor(host: string) {
    this.host = host;
    // A mount point is none of the paths that `clearAbandoned` looks in.
    clearAbandonedIn(host);
    this.hostBefore = fs.statSync(fsPath(host), { bigint: true });
    this.path = childPath(host, stagingPrefix + this.name);
    const mode = Number(this.hostBefore.mode) & 0o7777;
    if (!(mode & 0o200)) this.lentMode = ignoreFsError(() => fs.chmodSync(fsPath(host), mode | 0o700));
    try {
      fs.mkdirSync(fsPath(this.path), 0o700);
      // The umask, default ACLs, the release of Node and the file system all have a say: try them, once.
      const probe = fsPath(this.newName());
      fs.writeFileSync(probe, '', { mode: 0o777 });
      fs.utimesSync(probe, 1e9, 1e9 + 5e-7);
      const stats = fs.statSync(probe, { bigint: true });
      this.keptBits = Number(stats.mode) & 0o777;
      this.cutsTimes = timeFrom(stats.mtimeNs).nanos === 0;
    } catch (error) {
      this.remove(true);
      throw error;
    }
  }

  newName(): string {
    return childPath(this.path, String(this.count++));
  }

  takesForOne(name: string, other: string): boolean {
    const folder = this.newName();
    fs.mkdirSync(fsPath(childPath(folder, name)), { recursive: true });
    return statIfExists(childPath(folder, other)) !== undefined;
  }

  needsChmod(mode: number): boolean {
    return (mode & this.keptBits) !== mode;
  }

  timeToSet(time: FileTime): number {
    return settableTime(time, this.cutsTimes);
  }

  /** The file system's own clock, in microseconds: the least ctime that a later write can leave. */
  clock(): number {
    fs.chmodSync(fsPath(this.path), 0o700);
    return microseconds(fs.statSync(fsPath(this.path), { bigint: true }).ctimeNs);
  }

  /** Some file systems report no size at all; then nothing is known. */
  freeBytes(): number {
    const { blocks, bavail, bfree, bsize } = fs.statfsSync(fsPath(this.path));
    return blocks === 0 ? Number.POSITIVE_INFINITY : (process.geteuid?.() === 0 ? bfree : bavail) * bsize;
  }

  /** With `untouched`, the host also gets its time back. */
  remove(untouched: boolean): void {
    ignoreFsError(() => removeTree(this.path));
    releaseName(this.name);
    const { mode, mtimeNs, atimeMs } = this.hostBefore;
    if (this.lentMode) ignoreFsError(() => fs.chmodSync(fsPath(this.host), Number(mode) & 0o7777));
    if (!untouched) return;
    const time = utimesArgument(this.timeToSet(timeFrom(mtimeNs)));
    ignoreFsError(() => fs.utimesSync(fsPath(this.host), Number(atimeMs) / 1000, time));
  }
}
