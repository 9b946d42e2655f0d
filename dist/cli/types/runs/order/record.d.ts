/** How runs are kept in the `served` list of a queue's document. docs/format.md describes it. */
import type { Runner } from '../queue/document.ts';
import { type Run } from './order.ts';
/** A run as it is stored. Fields that are left out take the values that `runsOf` gives them. */
export type RunRecord = Runner & Partial<Run>;
/** A run with the record that it was read from, which is written back as it was unless the run changes. */
export interface RecordedRun<Stored extends RunRecord = RunRecord> extends Run {
    record: Stored;
}
/** A bare record is of a run that has passed, and its place is its place in the list. */
export declare function runsOf<Stored extends RunRecord>(records: readonly Stored[]): RecordedRun<Stored>[];
/**
 * Keeps the record small without forgetting what the order rests on: every run that is still asking, and the last few
 * commits that passed in each line. The last `recent` runs stay whatever became of them.
 */
export declare function trimmed<Stored extends RunRecord>(runs: readonly RecordedRun<Stored>[], recent?: number): Stored[];
