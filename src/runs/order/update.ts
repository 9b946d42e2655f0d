/** The one way in which `plan` and `approve` read and change their record in a store. */

import { isDeepStrictEqual } from 'node:util';
import { withTimeout } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { signalOf } from '../../base/controls.ts';
import type { Queue } from '../queue/document.ts';
import { openQueue, type QueueLocation } from '../queue/open.ts';
import type { RunRecord } from './record.ts';

export interface RecordLocation extends QueueLocation {
  group: string;
  /** Ends the document's name, after a space. No group's own name has one, so this is no queue of `turn`. */
  kind: 'planned' | 'gate' | 'reviews';
}

export interface RecordState<Stored> {
  records: Stored[];
  /** The last place that was given out, where places are stored. */
  lastPlace: number;
}

const timeLimit = 120_000;

/**
 * Lets `decide` say what the record becomes, and writes that if it differs. If another run wrote first, `decide` is
 * called again. The store is refused if it is private to this job or, before the first write, if it does not compare.
 */
export async function updateRecord<Stored extends RunRecord, Result>(
  { group, kind, ...location }: RecordLocation,
  context: Context,
  controls: Controls,
  decide: (
    state: RecordState<Stored>,
    signal: AbortSignal,
  ) => Promise<Partial<RecordState<Stored>> & { result: Result }>,
): Promise<Result> {
  const line = await openQueue(location, `${group} ${kind}`, context, controls);
  const change = async (queue: Queue, signal: AbortSignal): Promise<{ queue: Queue; result: Result }> => {
    const decided = await decide({ records: queue.served as Stored[], lastPlace: queue.fence }, signal);
    const { records = queue.served, lastPlace = queue.fence, result } = decided;
    if (lastPlace === queue.fence && isDeepStrictEqual(records, queue.served)) return { queue, result };
    return { queue: { ...queue, revision: queue.revision + 1, fence: lastPlace, served: records }, result };
  };
  const late = new Error('The store did not answer within two minutes. Check "store", and retry this job.');
  try {
    const changed = await withTimeout(line.clock, timeLimit, late, signalOf(controls), (signal) =>
      line.change((queue) => change(queue, signal), signal),
    );
    return changed.result;
  } finally {
    line.store.close();
  }
}
