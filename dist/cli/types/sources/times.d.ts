/** Reading the file system's clock, and moving the times of many paths while keeping their order. */
import type { FileTime } from '../archive/format/time.ts';
import { type TimeToSet } from '../archive/unpack/set-times.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
export declare const toMicroseconds: ({ seconds, nanos }: FileTime) => number;
export declare function fromMicroseconds(time: number): FileTime;
export declare function isLater(one: FileTime, other: FileTime): boolean;
/** The mtime and the ctime that a path has after its time was set. */
export interface TimesAfter {
    modified: FileTime;
    changed: FileTime;
}
/** Calls `onSet` for each item, with nothing if its time could not be set. */
export declare function setTimes<T extends {
    path: string;
}>(pool: WorkerPool, items: readonly T[], timeFor: (item: T) => FileTime, onSet?: (item: T, after: TimesAfter | undefined) => void): Promise<void>;
/** Both in microseconds. */
export interface FileClock {
    now: number;
    /** Two times have to be this far apart for every build tool to tell which is later. */
    tick: number;
}
/** Builds are stamped by the file system, whose clock may be another machine's. Setting a time to itself shows it. */
export declare function readFileClock(pool: WorkerPool, probe: TimeToSet | undefined): Promise<FileClock>;
/** Maps each time after `limit` to one that is not, in the same order. The others move only if that takes their place. */
export declare function pushBack(times: Iterable<number>, limit: number, tick: number): Map<number, number>;
