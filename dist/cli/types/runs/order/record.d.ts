/** How runs are kept in the `served` list of a queue's document. docs/reference/format.md describes it. */
import type { RunInfo } from '../queue/document.ts';
import { type OrderedRun } from './order.ts';
/** A run as it is stored. Fields that are left out take the values that `runsOf` gives them. */
export type RunRecord = RunInfo & Partial<OrderedRun>;
/** A run with the record that it was read from, which is written back as it was unless the run changes. */
export interface RecordedRun<R extends RunRecord = RunRecord> extends OrderedRun {
    record: R;
}
/** A record with no `state` is a run that has passed, and one with no `place` takes its position in the list. */
export declare function runsOf<R extends RunRecord>(records: readonly R[]): RecordedRun<R>[];
/**
 * Keeps the list short without losing what the order depends on: every run that is still asking, and the last few
 * commits that passed in each history. The last `recent` runs are kept whatever their state, and
 * only the newest `mostKept` of all those.
 */
export declare function trimRecords<R extends RunRecord>(runs: readonly RecordedRun<R>[], recent?: number): R[];
