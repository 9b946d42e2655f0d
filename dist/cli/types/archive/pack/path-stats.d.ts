import type { BigIntStats } from 'node:fs';
import { type FileTime } from '../format/time.ts';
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
export declare function inodeOf({ ino }: BigIntStats): number;
export declare function pathStatsOf(stats: BigIntStats): PathStats;
