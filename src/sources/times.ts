/** Reading the file system's clock, and moving the times of many paths while keeping their order. */
import type { FileTime } from '../archive/format/time.ts';
import { type TimeToSet, timeResult, timeRows } from '../archive/unpack/set-times.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
import { mapLimited, neverAborted } from '../base/concurrency.ts';
import { batchesOf } from '../base/lists.ts';
import { compact } from '../base/memory.ts';

export const toMicroseconds = ({ seconds, nanos }: FileTime): number => seconds * 1e6 + Math.floor(nanos / 1000);

export function fromMicroseconds(time: number): FileTime {
  const seconds = Math.floor(time / 1e6);
  return { seconds, nanos: (time - seconds * 1e6) * 1000 };
}

export function isLater(one: FileTime, other: FileTime): boolean {
  return one.seconds > other.seconds || (one.seconds === other.seconds && one.nanos > other.nanos);
}

/** The mtime and the ctime that a path has after its time was set. */
export interface TimesAfter {
  modified: FileTime;
  changed: FileTime;
}

const pathsPerTask = 2000;

/** Calls `onSet` for each item, with nothing if its time could not be set. */
export async function setTimes<T extends { path: string }>(
  pool: WorkerPool,
  items: readonly T[],
  timeFor: (item: T) => FileTime,
  onSet: (item: T, after: TimesAfter | undefined) => void = () => undefined,
): Promise<void> {
  if (items.length > pathsPerTask) pool.start();
  // A cancel does not stop this: restored files beside sources with their old times would make a wrong build.
  await mapLimited(batchesOf(items, pathsPerTask), pool.taskLimit, neverAborted, async (batch) => {
    const results = await pool.run('setTimes', timeRows(batch, timeFor), neverAborted);
    for (const [index, item] of batch.entries()) onSet(item, timesAfter(results, index * timeResult.width));
  });
}

function timesAfter(results: Float64Array, row: number): TimesAfter | undefined {
  if (results[row + timeResult.error] !== 0) return undefined;
  return {
    modified: timeAt(results, row + timeResult.modified),
    changed: timeAt(results, row + timeResult.changed),
  };
}

function timeAt(results: Float64Array, at: number): FileTime {
  return { seconds: compact(results[at] as number), nanos: compact(results[at + 1] as number) };
}

/** Both in microseconds. */
export interface FileClock {
  now: number;
  /** Two times have to be this far apart for every build tool to tell which is later. */
  tick: number;
}

/** Builds are stamped by the file system, whose clock may be another machine's. Setting a time to itself shows it. */
export async function readFileClock(pool: WorkerPool, probe: TimeToSet | undefined): Promise<FileClock> {
  let now = Date.now() * 1000 + 1;
  await setTimes(
    pool,
    probe ? [probe] : [],
    (own) => own,
    (_, after) => {
      if (after) now = toMicroseconds(after.changed);
    },
  );
  // The make of macOS compares whole seconds, and some file systems keep only every other one.
  const isCoarse = process.platform === 'darwin' || now % 1e6 === 0;
  return { now, tick: isCoarse ? 2e6 : 2 };
}

/** Maps each time after `limit` to one that is not, in the same order. The others move only if that takes their place. */
export function pushBack(times: Iterable<number>, limit: number, tick: number): Map<number, number> {
  const moved = new Map<number, number>();
  let latestFree = limit;
  for (const time of Float64Array.from(new Set(times)).sort().reverse()) {
    if (time <= latestFree) break;
    moved.set(time, latestFree);
    latestFree -= tick;
  }
  return moved;
}
