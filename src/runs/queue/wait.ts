import { withTimeout } from '../../base/clock.ts';
import { messageOf } from '../../base/errors.ts';
import type { Queue, Ticket } from './document.ts';
import type { QueueClient } from './line.ts';
import { type Applicant, advance, commitsToCompare, release, renew, type TicketStatus } from './machine.ts';
import { DeadTicketDetector } from './watch.ts';

export interface WaitOptions {
  /** The longest wait, in milliseconds. */
  wait: number;
  signal: AbortSignal;
  /** Whether a commit descends from the applicant's. It is asked once for each. */
  isDescendant(commit: string, signal: AbortSignal): Promise<boolean>;
  /** Told whenever either changes. */
  onPosition?: ((position: number, ahead: Ticket) => void) | undefined;
}

export type WaitResult =
  /** The lease runs from `since`, on the clock of `elapsed`. */
  | { status: 'granted'; fence: number; since: number }
  | Extract<TicketStatus, { status: 'superseded' | 'full' }>
  | { status: 'timed-out'; ahead: Ticket | undefined };

/** The shares of a lease after which its owner beats, and after which a holder that could not must stop its run. */
export const leaseFractions = { beat: 1 / 4, stop: 3 / 4 };

/** How far apart two machines' clocks may be before a waiter is dropped by mistake, and has to join again. */
const skewAllowed = 5 * 60_000;

/** A runner gives a cancelled step 7.5 seconds. */
const timeToLeave = 5000;

/** Waits for a slot. Unless that is granted, the ticket is withdrawn, also when this rejects. */
export async function awaitTurn(line: QueueClient, me: Applicant, waiting: WaitOptions): Promise<WaitResult> {
  const late = new Error('the wait is over');
  let ahead: Ticket | undefined;
  const onPosition = (position: number, ticket: Ticket): void => {
    ahead = ticket;
    waiting.onPosition?.(position, ticket);
  };
  let outcome: WaitResult | undefined;
  let mayHaveJoined = false;
  try {
    outcome = await withTimeout(line.clock, waiting.wait, late, waiting.signal, async (signal) => {
      await line.probe(signal);
      mayHaveJoined = true;
      return queueUp(line, me, { ...waiting, signal, onPosition });
    });
    return outcome;
  } catch (error) {
    if (error !== late) throw error;
    return { status: 'timed-out', ahead };
  } finally {
    // If this fails, the ticket's lease or job ends it.
    if (mayHaveJoined && (!outcome || outcome.status === 'superseded'))
      await removeTicket(line, me.id, timeToLeave).catch(() => undefined);
  }
}

async function queueUp(
  line: QueueClient,
  me: Applicant,
  { wait, signal, isDescendant, onPosition }: WaitOptions,
): Promise<WaitResult> {
  const { clock, store } = line;
  const watch = new DeadTicketDetector(line, me.id);
  const judged = new Set<string>();
  const descendants = new Set<string>();
  const giveUpAt = clock.now() + wait;
  let [lastWrite, pause, told] = [Number.NEGATIVE_INFINITY, store.pace.least, ''];
  for (;;) {
    const { result: standing, sent } = await line.change(
      async (queue) => {
        const dead = await watch.findDead(queue, signal);
        for (const commit of commitsToCompare(queue, me)) {
          if (!judged.has(commit) && (await isDescendant(commit, signal))) descendants.add(commit);
          judged.add(commit);
        }
        const now = clock.now();
        const beat = !me.job && clock.elapsed() - lastWrite >= me.lease * leaseFractions.beat;
        const expires = (me.job ? giveUpAt : now + me.lease) + skewAllowed;
        const step = advance(queue, me, { now, expires, dead, descendants, beat });
        return { queue: step.queue, result: { ...step.result, beat } };
      },
      signal,
      patienceOf(me),
    );
    if (standing.beat && sent !== undefined) lastWrite = sent;

    if (standing.status === 'superseded') return { status: 'superseded', by: standing.by };
    if (standing.status === 'full') return { status: 'full', waiting: standing.waiting };
    if (standing.status === 'granted') {
      // A reply that was long on its way leaves too little of the lease, and the next round starts that again.
      const inTime = sent !== undefined && (me.job || clock.elapsed() - sent < me.lease * leaseFractions.beat);
      if (inTime) return { status: 'granted', fence: standing.fence, since: sent };
      continue;
    }
    const news = `${standing.position} ${standing.ahead.id}`;
    pause = news === told ? Math.min(pause * 1.5, store.pace.most) : store.pace.least;
    if (news !== told) onPosition?.(standing.position, standing.ahead);
    told = news;
    // Those far back have no slot to miss, so they leave the store to the others.
    const slack = Math.min(Math.ceil(standing.position / (me.slots + 1)), 4);
    const sleep = pause * slack * (0.75 + clock.random() / 4);
    await clock.sleep(me.job ? sleep : Math.min(sleep, me.lease * leaseFractions.beat), signal);
  }
}

/** A request that hangs must not use up the lease. */
function patienceOf({ lease, job }: Pick<Applicant, 'lease' | 'job'>): number | undefined {
  return job ? undefined : Math.min(Math.max(lease * leaseFractions.beat, 1000), 15_000);
}

/** A read that lacks a ticket may be stale, which only a write can rule out. */
const confirmed = (queue: Queue): Queue => ({ ...queue, revision: queue.revision + 1 });

export interface HeldLease {
  id: string;
  lease: number;
  /** When the last confirmed write was sent, on the clock of `elapsed`. */
  since: number;
}

/**
 * Keeps a holder's heartbeat up until `signal` aborts, and then resolves to nothing. If the slot is lost, or may soon
 * be, it resolves to a clause that says why: the run then has a quarter of the lease to stop.
 */
export async function keepTurn(
  line: QueueClient,
  { id, lease, since }: HeldLease,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { clock } = line;
  const late = new Error('the store could not be reached to renew its lease');
  try {
    for (let renewed = since; ; ) {
      await clock.sleep(Math.max(0, renewed + lease * leaseFractions.beat - clock.elapsed()), signal);
      const { sent, result: holds } = await withTimeout(
        clock,
        renewed + lease * leaseFractions.stop - clock.elapsed(),
        late,
        signal,
        (inner) =>
          line.change(
            (queue) => {
              const next = renew(queue, id);
              return { queue: next ?? confirmed(queue), result: next !== undefined };
            },
            inner,
            patienceOf({ lease }),
          ),
      );
      if (!holds || sent === undefined) return 'its ticket was taken out of the queue';
      renewed = sent;
    }
  } catch (error) {
    return signal.aborted ? undefined : messageOf(error);
  }
}

/** Takes a ticket out of the queue, and says whether it was there. `limit` is in milliseconds. */
export async function removeTicket(line: QueueClient, id: string, limit: number): Promise<boolean> {
  const late = new Error('the store could not be reached in time');
  let found = false;
  await withTimeout(line.clock, limit, late, new AbortController().signal, (signal) =>
    line.change((queue) => {
      const next = release(queue, id);
      found ||= next !== queue;
      return { queue: next === queue ? confirmed(queue) : next, result: undefined };
    }, signal),
  );
  return found;
}
