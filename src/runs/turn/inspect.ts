import { withTimeout } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import { type Controls, signalOf } from '../../base/controls.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { quoted } from '../../options/nearest.ts';
import { namesGroup, type QueueQuery } from '../../options/tables/turn-options.ts';
import type { QueueReport, QueueRow } from '../../report/turn.ts';
import { groupName } from '../group.ts';
import type { QueueClient } from '../queue/client.ts';
import type { Ticket } from '../queue/document.ts';
import { holdersOf, waitersOf } from '../queue/machine.ts';
import { listGroups, openQueue } from '../queue/open.ts';
import { removeTicket } from '../queue/wait.ts';

const timeLimit = 30_000;

function rowOf({ id, runner: { title, url, commit }, joined, granted, fence }: Ticket): QueueRow {
  return { ticket: id, title, url, commit, since: typeof granted === 'number' ? granted : joined, fence };
}

/** Lists the holders and waiters of the named group, or else of every busy group, after carrying out any `release`. */
export async function inspectQueues(
  query: QueueQuery,
  context: Context,
  controls: Controls = {},
): Promise<QueueReport> {
  const signal = signalOf(controls);
  const withQueue = async <T>(group: string, work: (client: QueueClient) => Promise<T>): Promise<T> => {
    const client = await openQueue(query, group, context, controls);
    return work(client).finally(() => client.store.close());
  };
  const read = async (client: QueueClient): Promise<Ticket[]> => {
    const timeout = new Error(`The queue of ${client.group} could not be read, as the store does not answer.`);
    const { result } = await withTimeout(client.clock, timeLimit, timeout, signal, (inner) =>
      client.change((queue) => ({ queue, result: queue.tickets }), inner),
    );
    return result;
  };

  const isNamed = namesGroup(query);
  const queues = new Map<string, Ticket[]>();
  const names = isNamed ? [await groupName(query, context)] : await listGroups(query, context, controls);
  for (const group of names) queues.set(group, await withQueue(group, read));
  const released = query.release === undefined ? undefined : findTicket(queues, query.release);
  if (released) {
    await withQueue(released.group, async (client) => {
      await removeTicket(client, released.ticket, timeLimit);
      queues.set(released.group, await read(client));
    });
  }
  const groups = [...queues]
    .map(([group, all]) => ({ group, holders: holdersOf(all).map(rowOf), waiters: waitersOf(all).map(rowOf) }))
    .filter(({ holders, waiters }) => isNamed || holders.length + waiters.length > 0);
  return released ? { groups, released } : { groups };
}

function findTicket(queues: Map<string, Ticket[]>, start: string): QueueRow & { group: string } {
  const [found, another] = [...queues].flatMap(([group, tickets]) =>
    tickets.filter(({ id }) => id.startsWith(start)).map((ticket) => ({ ...rowOf(ticket), group })),
  );
  if (found && !another) return found;
  const problem = found ? 'starts the ids of several tickets' : "is no ticket's id";
  throw new ConfigurationError(`"release" is ${quoted(start)}, which ${problem}. Give one that "pitlane queue" lists.`);
}
