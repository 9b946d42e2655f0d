import type { BigIntStats } from 'node:fs';
import { type FileTime, microseconds, timeFrom } from '../format/time.ts';

/** What a scan needs to know of a path, in plain numbers, from Node or from the kernel. */
export interface PathStats extends FileTime {
  /** With the bits of the file's type. */
  mode: number;
  size: number;
  /** Its ctime, in microseconds. */
  changed: number;
  inode: number;
  /** Set if the inode has several names. It is the same for all of them, and for no other path. */
  sharedInode: string | undefined;
}

/** The inode as a plain stat reports it. With big integers, Node reports a number of 2⁶³ or more as negative. */
export function inodeOf({ ino }: BigIntStats): number {
  return Number(ino < 0n ? BigInt.asUintN(64, ino) : ino);
}

export function pathStatsOf(stats: BigIntStats): PathStats {
  const { seconds, nanos } = timeFrom(stats.mtimeNs);
  return {
    mode: Number(stats.mode),
    size: Number(stats.size),
    seconds,
    nanos,
    changed: microseconds(stats.ctimeNs),
    inode: inodeOf(stats),
    sharedInode: stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : undefined,
  };
}
