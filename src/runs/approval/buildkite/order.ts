/** Decides which build may still pass a gate on Buildkite. No build waits: an unanswered request is overtaken. */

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
  /** Whether another run had already ended this request, and so has announced that. */
  wasEnded: boolean;
  /** The requests of others that have just ended. */
  ended: { other: GateBuild; status: 'superseded' | 'expired' }[];
}

interface GateLocation {
  store: string;
  group: string;
}

const recentKept = 40;

const byPlace = (one: GateBuild, other: GateBuild): number => one.place - other.place;

/** What the record becomes when a build asks to be in the state that `wanted` has. */
function applyState(
  { records, lastPlace }: RecordState<GateBuild>,
  wanted: GateBuild,
  now: number,
): RecordState<GateBuild> & { result: GateRanking } {
  const before = records.find(({ build }) => build === wanted.build);
  const others = records.filter((one) => one !== before).sort(byPlace);
  const { successor, replaced } = rankAmong(wanted, others);
  const own: GateBuild = { ...wanted };
  if (successor) own.state = 'ended';
  // A build that has passed stays so on record, because its steps may have been uploaded.
  if (before?.state === 'passed') own.state = 'passed';

  const ended: GateRanking['ended'] = [];
  const all = others.map((other): GateBuild => {
    const hasExpired = other.state === 'asking' && now > other.deadline;
    if (!hasExpired && !replaced.includes(other)) return other;
    ended.push({ other, status: hasExpired ? 'expired' : 'superseded' });
    return { ...other, state: 'ended' };
  });
  // A run that is superseded as it arrives is not recorded, or it would supersede others in its turn.
  if (before || !successor) all.push(own);
  return {
    records: trimRecords(runsOf(all), recentKept),
    lastPlace: Math.max(lastPlace, own.place),
    result: { own, successor, wasEnded: before?.state === 'ended', ended },
  };
}

/** Records a build's arrival. A build that arrives again keeps its place. */
export function arriveAtGate(
  where: GateLocation,
  build: Omit<GateBuild, 'place' | 'behind' | 'state'>,
  context: Context,
  controls: Controls,
): Promise<GateRanking> {
  const ancestry = ancestryFor(context, undefined, controls);
  return updateRecord<GateBuild, GateRanking>({ ...where, kind: 'gate' }, context, controls, async (record, signal) => {
    const known = record.records.find((one) => one.build === build.build);
    if (known) return applyState(record, known, context.now());
    const arriving: GateBuild = { ...build, place: record.lastPlace + 1, behind: [], state: 'asking' };
    const { own } = await compareCommits(arriving, record.records.toSorted(byPlace), ancestry.until(signal));
    return applyState(record, own, context.now());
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
    if (record.lastPlace >= own.place) return applyState(record, own, context.now());
    throw new Error('The store has lost its record of this request. Set "store" to one that every agent shares.');
  });
}
