/** Sets the sources' times after a restore, so that a build tool redoes what has changed and nothing else. */
import type { TimeToSet } from '../archive/unpack/set-times.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
import type { Source } from './source.ts';
export interface AlignmentResult {
    /** The sources whose time could not be set. */
    failed: Source[];
    /** By how many milliseconds the newest restored time lay ahead of this machine's clock, or 0. */
    ahead: number;
}
/** `restored` are the restored files with the entry's times. Afterwards each source holds the times that it has on disk. */
export declare function align(pool: WorkerPool, all: readonly Source[], restored: readonly TimeToSet[]): Promise<AlignmentResult>;
/** `limit` and `tick` are in microseconds. */
export declare function makeOlderThan(pool: WorkerPool, restored: readonly TimeToSet[], limit: number, tick: number): Promise<void>;
