/** A task for a thread: it sets the modification times of many paths. */
import { type FileTime } from '../format/time.ts';
import { type Rows } from '../workers/rows.ts';
export interface TimeToSet extends FileTime {
    path: string;
}
/** The kernel knows a row as `time_row`. */
export declare function timeRows<T extends {
    path: string;
}>(items: readonly T[], timeFor: (item: T) => FileTime): Rows;
/**
 * The layout of `time_result`. Unless `error` is set, a row has the mtime and the ctime that its path now has, each as
 * seconds and nanoseconds.
 */
export declare const timeResult: {
    readonly error: 0;
    readonly modified: 1;
    readonly changed: 3;
    readonly width: 5;
};
export declare function setTimes(rows: Rows): Float64Array;
