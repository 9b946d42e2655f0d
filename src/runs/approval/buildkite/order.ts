/** Which build may still pass a gate on Buildkite. Nobody waits here: an unanswered request is overtaken. */

import type { Context } from '../../../base/context.ts';
import type { Controls } from '../../../base/controls.ts';
import { ancestryFor } from '../../../platforms/ancestry.ts';
import { compareCommits } from '../../order/compare.ts';
import { type OrderedRun, rankAmong } from '../../order/order.ts';
import { runsOf, trimRecords } from '../../order/record.ts';
import { type RecordState, updateRecord } from '../../order/update.ts';

/** A build at the gate. All of it is stored, as a tally step has no checkout in which to compare commits. */
export interface GateBuild extends OrderedRun {
  build: string;
  branch: string;
  /** When its request expires. */
  deadline: number;
}

export interface GateRanking {
  own: GateBuild;
  /** The run that has ended this one's request. */
  successor?: GateBuild | undefined;
  /** Whether another run had ended it before, and said so. */
  wasEnded: boolean;
  /** The requests of others that have just ended. */
  ended: { caller: GateBuild; status: 'superseded' | 'expired' }[];
}

export interface GateLocation {
  store: string;
  group: string;
}

const recentKept = 40;

const byPlace = (one: GateBuild, other: GateBuild): number => one.place - other.place;

/** What the record becomes when a build asks to be in the state that `wanted` has. */
export function settle(
  { records, lastPlace }: RecordState<GateBuild>,
  wanted: GateBuild,
  now: number,
): RecordState<GateBuild> & { result: GateRanking } {
  const before = records.find(({ build }) => build === wanted.build);
  const others = records.filter((one) => one !== before).sort(byPlace);
  const { successor, replaced } = rankAmong(wanted, others);
  // Having passed stays on record, as the steps may have been uploaded.
  const state = before?.state === 'passed' ? 'passed' : successor ? 'ended' : wanted.state;
  const own: GateBuild = { ...wanted, state };

  const ended: GateRanking['ended'] = [];
  const all = others.map((caller): GateBuild => {
    const hasExpired = caller.state === 'asking' && now > caller.deadline;
    if (!hasExpired && !replaced.includes(caller)) return caller;
    ended.push({ caller, status: hasExpired ? 'expired' : 'superseded' });
    return { ...caller, state: 'ended' };
  });
  // A run that is turned away as it arrives must not come to supersede anybody.
  if (before || !successor) all.push(own);
  return {
    records: trimRecords(runsOf(all), recentKept),
    lastPlace: Math.max(lastPlace, own.place),
    result: { own, successor, wasEnded: before?.state === 'ended', ended },
  };
}

/** Arriving again keeps the place. */
export function arriveAtGate(
  where: GateLocation,
  build: Omit<GateBuild, 'place' | 'behind' | 'state'>,
  context: Context,
  controls: Controls,
): Promise<GateRanking> {
  const ancestry = ancestryFor(context, undefined, controls);
  return updateRecord<GateBuild, GateRanking>({ ...where, kind: 'gate' }, context, controls, async (record, signal) => {
    const known = record.records.find((one) => one.build === build.build);
    if (known) return settle(record, known, context.now());
    const arriving: GateBuild = { ...build, place: record.lastPlace + 1, behind: [], state: 'asking' };
    const { own } = await compareCommits(arriving, record.records.toSorted(byPlace), ancestry.until(signal));
    return settle(record, own, context.now());
  }).finally(() => ancestry.close());
}

/** One write both checks and records, so that of two runs approved at once the older cannot pass second. */
export function moveAtGate(
  { store, group }: GateLocation,
  own: GateBuild,
  context: Context,
  controls: Controls,
): Promise<GateRanking> {
  return updateRecord<GateBuild, GateRanking>({ store, group, kind: 'gate' }, context, controls, async (record) => {
    if (record.lastPlace >= own.place) return settle(record, own, context.now());
    throw new Error('The store has lost its record of this request. Set "store" to one that every agent shares.');
  });
}
