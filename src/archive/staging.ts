import { hash } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from '../errors.ts';
import { childPath } from '../paths/patterns.ts';
import { raw, readNames } from '../paths/raw-names.ts';
import type { Selection } from '../paths/selection.ts';
import { inspect, kindOf, stagingPrefix } from '../paths/walk.ts';
import { microseconds, settableTime, type Time, timeFrom, utimesArgument } from './time.ts';

/** A process on another machine, or in another container, cannot be asked whether it lives. */
const abandonedAfter = 60 * 60 * 1000;

const machine = (): string => hash('sha256', hostname()).slice(0, 8);
const inUse = new Set<string>();

/** Runs something whose failure does no harm, such as setting the time of a folder that someone else owns. */
export function attempt(action: () => void): boolean {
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
  const stats = inspect(path);
  if (!stats) return;
  if (kindOf(stats) !== 'directory') {
    fs.unlinkSync(raw(path));
    return;
  }
  if ((Number(stats.mode) & 0o700) !== 0o700) fs.chmodSync(raw(path), 0o700);
  for (const name of readNames(path)) removeTree(childPath(path, name));
  fs.rmdirSync(raw(path));
}

function isAbandoned(path: string, name: string): boolean {
  const [owner, id] = name.slice(stagingPrefix.length).split('-');
  if (inUse.has(path)) return false;
  if (Date.now() - Number(inspect(path)?.mtimeMs) > abandonedAfter) return true;
  if (owner !== machine() || !/^[1-9]\d*$/.test(id ?? '')) return false;
  // A container starts with the same process ids every time.
  if (Number(id) === process.pid) return true;
  try {
    process.kill(Number(id), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

function clearAbandonedIn(folder: string): void {
  attempt(() => {
    for (const name of readNames(folder)) {
      const path = childPath(folder, name);
      if (name.startsWith(stagingPrefix) && isAbandoned(path, name)) removeTree(path);
    }
  });
}

/** Removes what killed restores of these paths left behind. */
export function clearAbandoned(selection: Selection): void {
  for (const folder of selection.namedPaths()) clearAbandonedIn(folder);
}

/** A private folder inside an existing one, the host, so that a rename is enough to put what it holds in place. */
export class Staging {
  readonly path: string;
  private readonly host: string;
  private readonly hostBefore: fs.BigIntStats;
  private readonly lentMode: boolean = false;
  private readonly keptBits: number;
  private readonly cutsTimes: boolean;
  private count = 0;

  constructor(host: string) {
    this.host = host;
    this.hostBefore = fs.statSync(raw(host), { bigint: true });
    this.path = childPath(
      host,
      `${stagingPrefix}${machine()}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`,
    );
    const mode = Number(this.hostBefore.mode) & 0o7777;
    if (!(mode & 0o200)) this.lentMode = attempt(() => fs.chmodSync(raw(host), mode | 0o700));
    try {
      fs.mkdirSync(raw(this.path), 0o700);
      inUse.add(this.path);
      // The umask, default ACLs, the release of Node and the file system all have a say: try them, once.
      const probe = raw(this.newName());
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

  needsChmod(mode: number): boolean {
    return (mode & this.keptBits) !== mode;
  }

  timeToSet(time: Time): number {
    return settableTime(time, this.cutsTimes);
  }

  /** The file system's own clock, in microseconds: the least ctime that a later write can leave. */
  clock(): number {
    fs.chmodSync(raw(this.path), 0o700);
    return microseconds(fs.statSync(raw(this.path), { bigint: true }).ctimeNs);
  }

  /** Some file systems report no size at all; then nothing is known. */
  freeBytes(): number {
    const { blocks, bavail, bfree, bsize } = fs.statfsSync(raw(this.path));
    return blocks === 0 ? Number.POSITIVE_INFINITY : (process.geteuid?.() === 0 ? bfree : bavail) * bsize;
  }

  /** With `untouched`, the host also gets its time back. */
  remove(untouched: boolean): void {
    attempt(() => removeTree(this.path));
    inUse.delete(this.path);
    const { mode, mtimeNs, atimeMs } = this.hostBefore;
    if (this.lentMode) attempt(() => fs.chmodSync(raw(this.host), Number(mode) & 0o7777));
    if (!untouched) return;
    const time = utimesArgument(this.timeToSet(timeFrom(mtimeNs)));
    attempt(() => fs.utimesSync(raw(this.host), Number(atimeMs) / 1000, time));
  }
}
