/** How runs are kept in the `served` list of a queue's document. docs/reference/format.md describes it. */
import type { RunInfo } from '../queue/document.ts';
import { historyOf, type OrderedRun } from './order.ts';

/** A run as it is stored. Fields that are left out take the values that `runsOf` gives them. */
export type RunRecord = RunInfo & Partial<OrderedRun>;

/** A run with the record that it was read from, which is written back as it was unless the run changes. */
export interface RecordedRun<R extends RunRecord = RunRecord> extends OrderedRun {
  record: R;
}

/** A record with no `state` is a run that has passed, and one with no `place` takes its position in the list. */
export function runsOf<R extends RunRecord>(records: readonly R[]): RecordedRun<R>[] {
  const runs = records.map((record, at) => {
    const { title, url, lane, commit } = record;
    const { place = at + 1, behind = [], state = 'passed', mode = 'queued', stale = 'skip' } = record;
    return { title, url, lane, commit, place, behind, state, mode, stale, record };
  });
  return runs.sort((one, other) => one.place - other.place);
}

const passedPerHistory = 5;
const mostKept = 200;

/**
 * Keeps the list short without losing what the order depends on: every run that is still asking, and the last few
 * commits that passed in each history. The last `recent` runs are kept whatever their state, and
 * only the newest `mostKept` of all those.
 */
export function trimRecords<R extends RunRecord>(runs: readonly RecordedRun<R>[], recent = 0): R[] {
  const passed = new Map<string, Set<string>>();
  const keptNewestFirst = runs.toReversed().filter((run, age) => {
    const commits = passed.get(historyOf(run)) ?? new Set();
    const isRecentPass = run.state === 'passed' && commits.size < passedPerHistory && !commits.has(run.commit);
    if (isRecentPass) passed.set(historyOf(run), commits.add(run.commit));
    return isRecentPass || run.state === 'asking' || age < recent;
  });
  return keptNewestFirst
    .slice(0, mostKept)
    .map(({ record }) => record)
    .reverse();
}
