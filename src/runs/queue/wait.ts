/** The life of a ticket: waiting for a slot, renewing its lease, and leaving the queue. */
import { withTimeout } from '../../base/clock.ts';
import { messageOf } from '../../base/errors.ts';
import type { QueueChange, QueueClient } from './client.ts';
import { DeadTicketDetector } from './dead-tickets.ts';
import { type Queue, type Ticket, withNextRevision } from './document.ts';
import { type Applicant, advance, commitsToCompare, release, renew, type TicketStatus } from './machine.ts';

interface WaitOptions {
  /** The longest wait, in milliseconds. */
  wait: number;
  signal: AbortSignal;
  /** Whether a commit descends from the applicant's. It is called once for each commit. */
  isDescendant(commit: string, signal: AbortSignal): Promise<boolean>;
  /** Called whenever the position or the ticket ahead changes. */
  onPosition?: ((position: number, ahead: Ticket) => void) | undefined;
}

export type WaitResult =
  /** The lease runs from `since`, by `clock.elapsed()`. */
  | { status: 'granted'; fence: number; since: number }
  | Extract<TicketStatus, { status: 'superseded' | 'full' }>
  | { status: 'timed-out'; ahead: Ticket | undefined };

/** An owner renews its lease after a quarter of it. A holder that has not managed to by three quarters must stop. */
export const leaseFractions = { beat: 1 / 4, stop: 3 / 4 };

export const ticketRemovedReason = 'its ticket was taken out of the queue';

/** How far apart two machines' clocks may be before a waiter is dropped by mistake, and has to join again. */
const skewAllowed = 5 * 60_000;

/** A runner gives a cancelled step 7.5 seconds. */
const withdrawTimeLimit = 5000;

/** Waits for a slot. Unless that is granted, the ticket is withdrawn, also when this rejects. */
export async function awaitTurn(client: QueueClient, me: Applicant, options: WaitOptions): Promise<WaitResult> {
  const timeout = new Error('the wait is over');
  let ahead: Ticket | undefined;
  const onPosition = (position: number, ticket: Ticket): void => {
    ahead = ticket;
    options.onPosition?.(position, ticket);
  };
  let outcome: WaitResult | undefined;
  let mayHaveJoined = false;
  try {
    outcome = await withTimeout(client.clock, options.wait, timeout, options.signal, async (signal) => {
      await client.probe(signal);
      mayHaveJoined = true;
      return queueUp(client, me, { ...options, signal, onPosition });
    });
    return outcome;
  } catch (error) {
    if (error !== timeout) throw error;
    return { status: 'timed-out', ahead };
  } finally {
    // If the removal fails, other runs drop the ticket once its lease or job has ended.
    if (mayHaveJoined && (!outcome || outcome.status === 'superseded'))
      await removeTicket(client, me.id, withdrawTimeLimit).catch(() => undefined);
  }
}

async function queueUp(client: QueueClient, me: Applicant, options: WaitOptions): Promise<WaitResult> {
  const { wait, signal, isDescendant, onPosition } = options;
  const { clock, store } = client;
  const detector = new DeadTicketDetector(client, me.id);
  const compared = new Set<string>();
  const descendants = new Set<string>();
  const giveUpAt = clock.now() + wait;
  const beatInterval = me.lease * leaseFractions.beat;
  let lastWrite = Number.NEGATIVE_INFINITY;
  let pause = store.pace.least;
  let lastPosition = '';
  const decide = async (queue: Queue) => {
    const dead = await detector.findDead(queue, signal);
    for (const commit of commitsToCompare(queue, me)) {
      if (!compared.has(commit) && (await isDescendant(commit, signal))) descendants.add(commit);
      compared.add(commit);
    }
    const now = clock.now();
    const beat = !me.job && clock.elapsed() - lastWrite >= beatInterval;
    const expires = (me.job ? giveUpAt : now + me.lease) + skewAllowed;
    const change = advance(queue, me, { now, expires, dead, descendants, beat });
    return { queue: change.queue, result: { ...change.result, beat } };
  };
  for (;;) {
    const { result: ticket, sent } = await client.change(decide, signal, requestTimeLimit(me));
    if (ticket.beat && sent !== undefined) lastWrite = sent;

    if (ticket.status === 'superseded') return { status: 'superseded', by: ticket.by };
    if (ticket.status === 'full') return { status: 'full', waiting: ticket.waiting };
    if (ticket.status === 'granted') {
      // A slow reply leaves too little of the lease, so go round again, which renews it.
      const inTime = sent !== undefined && (me.job || clock.elapsed() - sent < beatInterval);
      if (inTime) return { status: 'granted', fence: ticket.fence, since: sent };
      continue;
    }
    const position = `${ticket.position} ${ticket.ahead.id}`;
    pause = position === lastPosition ? Math.min(pause * 1.5, store.pace.most) : store.pace.least;
    if (position !== lastPosition) onPosition?.(ticket.position, ticket.ahead);
    lastPosition = position;
    // Waiters far back cannot get a slot soon, so they poll less often and leave the store to the others.
    const slowdown = Math.min(Math.ceil(ticket.position / (me.slots + 1)), 4);
    const sleep = pause * slowdown * (0.75 + clock.random() / 4);
    await clock.sleep(me.job ? sleep : Math.min(sleep, beatInterval), signal);
  }
}

/** A request that hangs must not use up the lease. */
function requestTimeLimit({ lease, job }: Pick<Applicant, 'lease' | 'job'>): number | undefined {
  return job ? undefined : Math.min(Math.max(lease * leaseFractions.beat, 1000), 15_000);
}

export interface HeldLease {
  id: string;
  lease: number;
  /** When the last confirmed write was sent, by `clock.elapsed()`. */
  since: number;
}

/**
 * Renews a holder's lease until `signal` aborts, and then resolves to undefined. If the slot is lost, or may soon be,
 * it resolves to the reason. The run then has a quarter of the lease in which to stop.
 */
export async function keepTurn(
  client: QueueClient,
  { id, lease, since }: HeldLease,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { clock } = client;
  const timeout = new Error('the store could not be reached to renew its lease');
  const decide = (queue: Queue): QueueChange<boolean> => {
    const next = renew(queue, id);
    // A read that lacks the ticket may be stale, which only a write can rule out.
    return { queue: next ?? withNextRevision(queue), result: next !== undefined };
  };
  try {
    for (let renewed = since; ; ) {
      await clock.sleep(Math.max(0, renewed + lease * leaseFractions.beat - clock.elapsed()), signal);
      const timeLeft = renewed + lease * leaseFractions.stop - clock.elapsed();
      const { sent, result: holds } = await withTimeout(clock, timeLeft, timeout, signal, (inner) =>
        client.change(decide, inner, requestTimeLimit({ lease })),
      );
      if (!holds || sent === undefined) return ticketRemovedReason;
      renewed = sent;
    }
  } catch (error) {
    return signal.aborted ? undefined : messageOf(error);
  }
}

/** Takes a ticket out of the queue, and says whether it was there. `limit` is in milliseconds. */
export async function removeTicket(client: QueueClient, id: string, limit: number): Promise<boolean> {
  const timeout = new Error('the store could not be reached in time');
  let found = false;
  await withTimeout(client.clock, limit, timeout, new AbortController().signal, (signal) =>
    client.change((queue) => {
      const next = release(queue, id);
      found ||= next !== queue;
      return { queue: next === queue ? withNextRevision(queue) : next, result: undefined };
    }, signal),
  );
  return found;
}
