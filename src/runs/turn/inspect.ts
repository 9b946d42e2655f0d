import { withTimeout } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { signalOf } from '../../base/controls.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { quoted } from '../../options/nearest.ts';
import { namesGroup, type QueueQuery } from '../../options/tables/turn-options.ts';
import type { QueueReport, QueueRow } from '../../report/turn.ts';
import { groupName } from '../group.ts';
import type { Ticket } from '../queue/document.ts';
import type { QueueClient } from '../queue/line.ts';
import { holdersOf, waitersOf } from '../queue/machine.ts';
import { listGroups, openQueue } from '../queue/open.ts';
import { removeTicket } from '../queue/wait.ts';

const patience = 30_000;

function rowOf({ id, runner: { title, url, commit }, joined, granted, fence }: Ticket): QueueRow {
  return { ticket: id, title, url, commit, since: typeof granted === 'number' ? granted : joined, fence };
}

/** Who holds and who waits, in the group that the query names or else in every busy one, after any `release`. */
export async function inspectQueues(
  query: QueueQuery,
  context: Context,
  controls: Controls = {},
): Promise<QueueReport> {
  const signal = signalOf(controls);
  const using = async <T>(group: string, work: (line: QueueClient) => Promise<T>): Promise<T> => {
    const line = await openQueue(query, group, context, controls);
    return work(line).finally(() => line.store.close());
  };
  const read = async (line: QueueClient): Promise<Ticket[]> => {
    const late = new Error(`The queue of ${line.group} could not be read, as the store does not answer.`);
    const { result } = await withTimeout(line.clock, patience, late, signal, (inner) =>
      line.change((queue) => ({ queue, result: queue.tickets }), inner),
    );
    return result;
  };

  const isNamed = namesGroup(query);
  const queues = new Map<string, Ticket[]>();
  for (const group of isNamed ? [await groupName(query, context)] : await listGroups(query, context, controls)) {
    queues.set(group, await using(group, read));
  }
  const released = query.release === undefined ? undefined : findTicket(queues, query.release);
  if (released) {
    await using(released.group, async (line) => {
      await removeTicket(line, released.ticket, patience);
      queues.set(released.group, await read(line));
    });
  }
  const groups = [...queues]
    .map(([group, all]) => ({ group, holders: holdersOf(all).map(rowOf), waiters: waitersOf(all).map(rowOf) }))
    .filter(({ holders, waiters }) => isNamed || holders.length + waiters.length > 0);
  return { groups, ...(released && { released }) };
}

function findTicket(queues: Map<string, Ticket[]>, start: string): QueueRow & { group: string } {
  const [found, another] = [...queues].flatMap(([group, tickets]) =>
    tickets.filter(({ id }) => id.startsWith(start)).map((ticket) => ({ ...rowOf(ticket), group })),
  );
  if (found && !another) return found;
  const problem = found ? 'starts the ids of several tickets' : "is no ticket's id";
  throw new ConfigurationError(`"release" is ${quoted(start)}, which ${problem}. Give one that "pitlane queue" lists.`);
}
