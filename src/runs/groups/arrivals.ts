/** The runs that were planned for a group, kept in the store. A platform's own group remembers none of them. */

import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { ancestryFor } from '../../platforms/ancestry.ts';
import { compareCommits } from '../order/compare.ts';
import { areComparable, isSameBuild, type OrderedRun, type Ranking, rankAmong } from '../order/order.ts';
import { type RecordedRun, type RunRecord, runsOf, trimRecords } from '../order/record.ts';
import { type RecordState, updateRecord } from '../order/update.ts';
import type { RunInfo } from '../queue/document.ts';

/** Identifies a run in the record. Buildkite stores it in the `admit` option, so its fields cannot be renamed. */
export interface Arrival extends Pick<PlanSettings, 'store' | 'token' | 'supersedePer'> {
  group: string;
  /** Its state is `asking` if a check will record its start. Any other run counts as started once it is planned. */
  runner: RunRecord;
  /** `superseded` unless given. */
  mode?: OrderedRun['mode'];
}

/** Recent runs are kept because trimming leaves one build of each commit, and another may still await its slot. */
const recentKept = 50;

/**
 * Release 1.0.0 finds its own run by comparing whole records, and takes the last one for the newest. So no record of
 * another run is changed here, and a stale run is never added.
 */
export class Arrivals {
  private readonly arrival: Arrival;
  private readonly context: Context;
  private readonly controls: Controls;

  constructor(arrival: Arrival, context: Context, controls: Controls) {
    this.arrival = arrival;
    this.context = context;
    this.controls = controls;
  }

  /**
   * Records this run as the newest, unless it is stale: then it gives the `descendant`. With `keepsPlace`, a build that
   * has been here before is judged from its earlier place, and may have a `successor` by now.
   */
  async arrive({ keepsPlace }: { keepsPlace: boolean }): Promise<Partial<Ranking<RunInfo>>> {
    const { runner, token } = this.arrival;
    const ancestry = ancestryFor(this.context, token, this.controls);
    return this.update<Partial<Ranking<RunInfo>>>(async ({ records }, signal) => {
      const { own, others } = this.split(records);
      const earlier = own ?? others.find((other) => isSameBuild(other, runner));
      if (earlier && keepsPlace) {
        const compared = await compareCommits({ ...earlier, ...this.orderRule() }, others, ancestry.until(signal));
        const successor = this.successorAmong(compared.own, compared.others);
        if (successor || (own && own.state !== 'ended')) return { result: { successor } };
      }
      const compared = await compareCommits(this.askingAt(records.length + 1), others, ancestry.until(signal));
      const { descendant } = rankAmong(compared.own, others);
      if (descendant) return { result: { descendant } };
      const next = [...records.filter((record) => record !== own?.record), runner];
      return { records: trimRecords(runsOf(next), recentKept), result: {} };
    }).finally(() => ancestry.close());
  }

  /** Ends a run that never got into the group, so that it supersedes nobody. It keeps its place for a retry. */
  withdraw(): Promise<void> {
    return this.update(async ({ records }) => {
      const { own } = this.split(records);
      const withdrawn = (record: RunRecord): RunRecord =>
        record === own?.record ? { ...record, state: 'ended' } : record;
      return { records: records.map(withdrawn), result: undefined };
    });
  }

  /** For a run that has its slot: gives the run that has superseded it, or else records that it has started. */
  start(): Promise<RunInfo | undefined> {
    return this.update(async ({ records }) => {
      const { own, others } = this.split(records);
      // A run that has been trimmed away is older than all that are left.
      const successor = this.successorAmong(own ?? this.askingAt(0), others);
      if (successor) return { result: successor };
      if (!own && others.length === 0) {
        throw new Error('The store holds no record of this run. Set "store" to one that every agent shares.');
      }
      if (!own) throw new Error('This run is too old to be on record, so it may be stale. Start a new build.');
      if (own.state === 'passed') return { result: undefined };

      const { replaced } = rankAmong({ ...own, state: 'passed' }, this.rivalsOf(own, others));
      const overtaken = replaced.map(({ record }) => record);
      const next = records
        .filter((record) => !overtaken.includes(record))
        .map((record): RunRecord => (record === own.record ? { ...record, state: 'passed' } : record));
      return { records: trimRecords(runsOf(next), recentKept), result: undefined };
    });
  }

  private orderRule(): Pick<OrderedRun, 'mode' | 'stale'> {
    return { mode: this.arrival.mode ?? 'superseded', stale: 'skip' };
  }

  private askingAt(place: number): OrderedRun {
    return { ...this.arrival.runner, ...this.orderRule(), place, behind: [], state: 'asking' };
  }

  /** `others` leaves out the runs that were withdrawn. */
  private split(records: RunRecord[]): { own: RecordedRun | undefined; others: RecordedRun[] } {
    const { title, url, lane, commit } = this.arrival.runner;
    const runs = runsOf(records);
    const own = runs.findLast(
      (run) => run.title === title && run.url === url && run.lane === lane && run.commit === commit,
    );
    const others = runs.filter((run) => run !== own && run.state !== 'ended');
    return { own: own && { ...own, ...this.orderRule() }, others };
  }

  /** A queue promises every run its slot, so in that mode a run gives way only to a later commit of its own history. */
  private rivalsOf(own: OrderedRun, others: RecordedRun[]): RecordedRun[] {
    return own.mode === 'queued' ? others.filter((other) => areComparable(own, other)) : others;
  }

  private successorAmong(own: OrderedRun, others: RecordedRun[]): RunInfo | undefined {
    const scope = own.mode === 'queued' ? 'group' : this.arrival.supersedePer;
    return rankAmong(own, this.rivalsOf(own, others), scope).successor;
  }

  private update<Result>(
    decide: (state: RecordState<RunRecord>, signal: AbortSignal) => Promise<{ records?: RunRecord[]; result: Result }>,
  ): Promise<Result> {
    const { store, token, group } = this.arrival;
    return updateRecord({ store, token, group, kind: 'planned' }, this.context, this.controls, decide);
  }
}

export type NewerRun = Pick<RunInfo, 'title' | 'url' | 'commit'>;

const named = ({ title, url }: NewerRun): string => (url ? `${title} (${url})` : title);

export function staleText(newer: NewerRun, skip: boolean): string {
  const consequence = skip ? 'It is to be skipped; "stale: run" lets it go on.' : 'It waits, and cancels nobody.';
  return `This run is stale: ${named(newer)} has the later commit ${newer.commit.slice(0, 7)}. ${consequence}`;
}

export function supersededText(successor: NewerRun): string {
  return `This run was superseded by ${named(successor)}, so none of the group's steps run.`;
}
