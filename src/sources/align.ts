/** Sets the sources' times after a restore, so that a build tool redoes what has changed and nothing else. */

import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { FileTime } from '../archive/format/time.ts';
import type { TimeToSet } from '../archive/unpack/set-times.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
import { ignoreFsError } from '../base/errors.ts';
import { fsPath } from '../base/raw-names.ts';
import type { Source } from './source.ts';
import { fromMicroseconds, isLater, pushBack, readFileClock, setTimes, toMicroseconds } from './times.ts';

export interface AlignmentResult {
  /** The sources whose time could not be set. */
  failed: Source[];
  /** By how many milliseconds the newest restored time lay ahead of this machine's clock, or 0. */
  ahead: number;
}

/** `restored` are the restored files with the entry's times. Afterwards each source holds the times that it has on disk. */
export async function align(
  pool: WorkerPool,
  all: readonly Source[],
  restored: readonly TimeToSet[],
): Promise<AlignmentResult> {
  const fresh = all.filter(({ wanted }) => wanted === 'new');
  const probe = all.find(({ wanted }) => wanted !== undefined);
  const { now, tick } = await readFileClock(pool, probe);
  // The new sources get the last moments before now, in their own order, as some may have been made from others.
  const step = tick < 1e6 ? tick : 0;
  const firstNewTime = now - fresh.length * step;
  const limit = firstNewTime - tick;
  fresh.sort((one, other) => one.seconds - other.seconds || one.nanos - other.nanos);
  const ranks = new Map(fresh.map((source, rank) => [source, rank]));

  // A time that lies ahead would make its file look newer than all that this job builds.
  const recordedTimes = all.map(({ wanted }) => wanted).filter((time) => typeof time === 'object');
  const entryTimes = recordedTimes.concat(restored);
  const newest = entryTimes.reduce((latest, time) => Math.max(latest, toMicroseconds(time)), 0);
  const moved = newest > limit ? pushBack(entryTimes.map(toMicroseconds), limit, tick) : undefined;
  if (moved) await moveRestored(pool, restored, moved);

  const timeFor = (source: Source): FileTime => {
    const { wanted } = source;
    if (wanted === undefined) return source;
    if (wanted === 'new') return fromMicroseconds(firstNewTime + (ranks.get(source) as number) * step);
    const earlier = moved?.get(toMicroseconds(wanted));
    return earlier === undefined ? wanted : fromMicroseconds(earlier);
  };
  // Node cannot set every time that it can read, but one that it has set can be set again after a later restore.
  const toSet = pool.kernel ? all.filter(({ wanted }) => wanted !== undefined) : all;
  const failed: Source[] = [];
  let oldestStuck = Number.POSITIVE_INFINITY;
  await setTimes(pool, toSet, timeFor, (source, after) => {
    if (!after) {
      if (source.wanted) failed.push(source);
      if (isLater(timeFor(source), source)) oldestStuck = Math.min(oldestStuck, toMicroseconds(source));
      return;
    }
    source.git?.updateTimes(source.gitPosition, source.digest, after.modified, after.changed);
    source.seconds = after.modified.seconds;
    source.nanos = after.modified.nanos;
    source.changed = toMicroseconds(after.changed);
  });
  // If a source cannot be made newer than the restored files, they are made older than it.
  if (oldestStuck <= Math.min(newest, limit) + tick) await makeOlderThan(pool, restored, oldestStuck - tick, tick);
  return { failed, ahead: Math.max(0, (newest - now) / 1000) };
}

/** `limit` and `tick` are in microseconds. */
export function makeOlderThan(pool: WorkerPool, restored: readonly TimeToSet[], limit: number, tick: number) {
  return moveRestored(pool, restored, pushBack(restored.map(toMicroseconds), limit, tick));
}

async function moveRestored(pool: WorkerPool, restored: readonly TimeToSet[], moved: ReadonlyMap<number, number>) {
  const times: TimeToSet[] = [];
  for (const file of restored) {
    const time = moved.get(toMicroseconds(file));
    if (time === undefined) continue;
    // Ninja trusts the times inside its log above those of the files. Without the log, it builds everything.
    if (basename(file.path) === '.ninja_log') ignoreFsError(() => rmSync(fsPath(file.path)));
    else times.push({ path: file.path, ...fromMicroseconds(time) });
  }
  await setTimes(pool, times, (time) => time);
}
