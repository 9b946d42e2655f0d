/** The one way in which `plan` and `approve` read and change their record in a store. */

import { isDeepStrictEqual } from 'node:util';
import { withTimeout } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import { type Controls, signalOf } from '../../base/controls.ts';
import { type Queue, withNextRevision } from '../queue/document.ts';
import { openQueue, type QueueLocation } from '../queue/open.ts';
import type { RunRecord } from './record.ts';

interface RecordLocation extends QueueLocation {
  group: string;
  /** Follows the group's name after a space. Group names have none, so this cannot clash with a queue of `turn`. */
  kind: 'planned' | 'gate' | 'reviews';
}

export interface RecordState<R> {
  records: R[];
  /** The last place that was given out, where places are stored. */
  lastPlace: number;
}

const timeLimit = 120_000;

/**
 * Lets `decide` say what the record becomes, and writes that if it differs. If another run wrote first, `decide` is
 * called again. The store is refused if it is private to this job, or if it fails its probe before the first write.
 */
export async function updateRecord<R extends RunRecord, Result>(
  { group, kind, ...location }: RecordLocation,
  context: Context,
  controls: Controls,
  decide: (state: RecordState<R>, signal: AbortSignal) => Promise<Partial<RecordState<R>> & { result: Result }>,
): Promise<Result> {
  const client = await openQueue(location, `${group} ${kind}`, context, controls);
  const change = async (queue: Queue, signal: AbortSignal): Promise<{ queue: Queue; result: Result }> => {
    const decided = await decide({ records: queue.served as R[], lastPlace: queue.fence }, signal);
    const { records = queue.served, lastPlace = queue.fence, result } = decided;
    if (lastPlace === queue.fence && isDeepStrictEqual(records, queue.served)) return { queue, result };
    return { queue: { ...withNextRevision(queue), fence: lastPlace, served: records }, result };
  };
  const timeout = new Error('The store did not answer within two minutes. Check "store", and retry this job.');
  try {
    const changed = await withTimeout(client.clock, timeLimit, timeout, signalOf(controls), (signal) =>
      client.change((queue) => change(queue, signal), signal),
    );
    return changed.result;
  } finally {
    client.store.close();
  }
}
