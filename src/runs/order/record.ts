/** How runs are kept in the `served` list of a queue's document. docs/format.md describes it. */
import type { RunInfo } from '../queue/document.ts';
import { historyOf, type OrderedRun } from './order.ts';

/** A run as it is stored. Fields that are left out take the values that `runsOf` gives them. */
export type RunRecord = RunInfo & Partial<OrderedRun>;

/** A run with the record that it was read from, which is written back as it was unless the run changes. */
export interface RecordedRun<Stored extends RunRecord = RunRecord> extends OrderedRun {
  record: Stored;
}

/** A bare record is of a run that has passed, and its place is its place in the list. */
export function runsOf<Stored extends RunRecord>(records: readonly Stored[]): RecordedRun<Stored>[] {
  const runs = records.map((record, at) => {
    const { title, url, lane, commit } = record;
    const { place = at + 1, behind = [], state = 'passed', mode = 'queued', stale = 'skip' } = record;
    return { title, url, lane, commit, place, behind, state, mode, stale, record };
  });
  return runs.sort((one, other) => one.place - other.place);
}

const passedPerLine = 5;
const mostKept = 200;

/**
 * Keeps the record small without forgetting what the order rests on: every run that is still asking, and the last few
 * commits that passed in each line. The last `recent` runs stay whatever became of them.
 */
export function trimRecords<Stored extends RunRecord>(runs: readonly RecordedRun<Stored>[], recent = 0): Stored[] {
  const passed = new Map<string, Set<string>>();
  const keptNewestFirst = runs.toReversed().filter((run, age) => {
    const commits = passed.get(historyOf(run)) ?? new Set();
    const isMilestone = run.state === 'passed' && commits.size < passedPerLine && !commits.has(run.commit);
    if (isMilestone) passed.set(historyOf(run), commits.add(run.commit));
    return isMilestone || run.state === 'asking' || age < recent;
  });
  return keptNewestFirst
    .slice(0, mostKept)
    .map(({ record }) => record)
    .reverse();
}
