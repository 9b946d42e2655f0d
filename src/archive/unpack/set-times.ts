/** A task for a thread: it sets the modification times of many paths. */

import { lstatSync, lutimesSync } from 'node:fs';
import { ignoreFsError } from '../../base/errors.ts';
import { fsPath } from '../../base/raw-names.ts';
import { type FileTime, settableTime, timeFrom, utimesArgument } from '../format/time.ts';
import { fromRows, type Rows, toRows } from '../workers/rows.ts';

export interface TimeToSet extends FileTime {
  path: string;
}

/** The kernel knows a row as `time_row`. */
export function timeRows<T extends { path: string }>(items: readonly T[], timeFor: (item: T) => FileTime): Rows {
  return toRows(items, (item, texts, numbers) => {
    const { seconds, nanos } = timeFor(item);
    texts.push(item.path);
    numbers.push(seconds, nanos);
  });
}

/**
 * The layout of `time_result`. Unless `error` is set, a row has the mtime and the ctime that its path now has, each as
 * seconds and nanoseconds.
 */
export const timeResult = { error: 0, modified: 1, changed: 3, width: 5 } as const;

export function setTimes(rows: Rows): Float64Array {
  const times = fromRows(rows, (text, number) => ({ path: text(), seconds: number(), nanos: number() }));
  const results = new Float64Array(times.length * timeResult.width);
  for (const [index, time] of times.entries()) {
    const row = index * timeResult.width;
    const succeeded = ignoreFsError(() => {
      const { mtimeNs, ctimeNs } = setClosestTime(time);
      const [modified, changed] = [timeFrom(mtimeNs), timeFrom(ctimeNs)];
      results.set([modified.seconds, modified.nanos, changed.seconds, changed.nanos], row + timeResult.modified);
    });
    if (!succeeded) results[row + timeResult.error] = 1;
  }
  return results;
}

/** Releases of Node differ in how they round a time, so the result of the first try decides about a second. */
function setClosestTime(time: TimeToSet) {
  const path = fsPath(time.path);
  const set = (cutsToMicroseconds: boolean) => {
    lutimesSync(path, Date.now() / 1000, utimesArgument(settableTime(time, cutsToMicroseconds)));
    return lstatSync(path, { bigint: true });
  };
  const stats = set(true);
  const wasCut = stats.mtimeNs % 1000n === 0n;
  return wasCut ? stats : set(false);
}
