/**
 * The rules of a queue, as pure functions. A run grants itself its slot. It changes other tickets only to replace
 * waiters and drop dead ones. Every step is safe to repeat, since a write whose reply was lost may have happened.
 */
import { areComparable, type OrderedRun, type Ranking, rankAmong } from '../order/order.ts';
import { runsOf, trimRecords } from '../order/record.ts';
import type { QueueChange } from './client.ts';
import type { GitHubJobId, Queue, RunInfo, Ticket } from './document.ts';

/** A run that wants a slot. */
export interface Applicant {
  id: string;
  runner: RunInfo;
  slots: number;
  /** Whose waiters it replaces. */
  supersedes: 'nobody' | 'group' | 'branch';
  /** Whether it steps aside for a newer commit of its lane. */
  skipsStale: boolean;
  maxQueue: number;
  lease: number;
  job?: GitHubJobId | undefined;
}

/** What the applicant has found out. */
interface Observations {
  /** By its own clock. */
  now: number;
  /** When its ticket may be dropped if it is not heard from again. */
  expires: number;
  /** Tickets whose owners are gone, with the beat at which they stopped. */
  dead: ReadonlyMap<string, number>;
  /** Those of `commitsToCompare` that descend from the applicant's commit. */
  descendants: ReadonlySet<string>;
  /** Whether a heartbeat is due. */
  beat: boolean;
}

export type TicketStatus =
  | { status: 'granted'; fence: number }
  /** `position` is 1 for the next in line. */
  | { status: 'waiting'; position: number; ahead: Ticket }
  | { status: 'superseded'; by: RunInfo | undefined }
  | { status: 'full'; waiting: number };

export const holdersOf = (tickets: readonly Ticket[]): Ticket[] => tickets.filter(({ state }) => state === 'holding');
export const waitersOf = (tickets: readonly Ticket[]): Ticket[] => tickets.filter(({ state }) => state === 'waiting');

/**
 * Whether there are slots for a waiter and for all runs ahead of it. The smallest `slots` among them counts, so that a
 * run which expects to be alone never shares the group.
 */
function hasRoom(tickets: readonly Ticket[], waiter: Ticket): boolean {
  const waiters = waitersOf(tickets);
  const all = [...holdersOf(tickets), ...waiters.slice(0, waiters.indexOf(waiter) + 1)];
  return all.every(({ slots }) => all.length <= slots);
}

interface Rival extends OrderedRun {
  runner: RunInfo;
  ticket?: Ticket;
}

/** The earlier runs to rank the applicant against. Waiters count only as it joins, and if it could replace them. */
function rivalsOf({ served, tickets }: Queue, me: Applicant): Rival[] {
  const isJoining = !tickets.some(({ id }) => id === me.id);
  const passed = me.skipsStale ? runsOf(served).map((run) => ({ ...run, runner: run.record })) : [];
  const waiters = isJoining && me.supersedes !== 'nobody' ? waitersOf(tickets) : [];
  const asking = waiters.map((ticket, at): Rival => {
    const { runner, replaceable } = ticket;
    const place = served.length + at + 1;
    const mode = replaceable ? 'superseded' : 'queued';
    return { ...runner, place, behind: [], state: 'asking', mode, stale: 'run', runner, ticket };
  });
  return [...passed, ...asking];
}

/** `advance` has to be told which of these commits descend from the applicant's. */
export function commitsToCompare(queue: Queue, me: Applicant): string[] {
  const comparable = rivalsOf(queue, me).filter((rival) => areComparable(me.runner, rival));
  return [...new Set(comparable.map(({ commit }) => commit))];
}

function rankApplicant(queue: Queue, me: Applicant, descendants: ReadonlySet<string>): Ranking<Rival> {
  const rivals = rivalsOf(queue, me);
  const ahead = rivals.filter((rival) => areComparable(me.runner, rival) && descendants.has(rival.commit));
  const own: OrderedRun = {
    ...me.runner,
    place: Number.POSITIVE_INFINITY,
    behind: ahead.map(({ place }) => place),
    state: 'asking',
    mode: me.supersedes === 'nobody' ? 'queued' : 'superseded',
    stale: me.skipsStale ? 'skip' : 'run',
  };
  return rankAmong(own, rivals, me.supersedes === 'branch' ? 'branch' : 'group');
}

function withTickets(queue: Queue, tickets: Ticket[], more?: Partial<Queue>): Queue {
  const same = tickets.length === queue.tickets.length && tickets.every((ticket, at) => ticket === queue.tickets[at]);
  return same ? queue : { ...queue, ...more, tickets, revision: queue.revision + 1 };
}

const without = (tickets: Ticket[], id: string): Ticket[] => tickets.filter((ticket) => ticket.id !== id);

function replaceWaiters(tickets: Ticket[], replaced: Rival[], me: Applicant): Ticket[] {
  return tickets.map((ticket) => {
    // A waiter whose slot is already free counts as running, so it is not replaced.
    const isReplaced = replaced.some((rival) => rival.ticket === ticket) && !hasRoom(tickets, ticket);
    return isReplaced ? { ...ticket, state: 'superseded', by: me.runner } : ticket;
  });
}

/** Joins the queue, keeps waiting, or takes the slot. The result is true only once the new queue has been written. */
export function advance(queue: Queue, me: Applicant, observed: Observations): QueueChange<TicketStatus> {
  const isGone = ({ id, state, beat, expires }: Ticket): boolean =>
    id !== me.id && (observed.dead.get(id) === beat || (state !== 'holding' && expires < observed.now));
  let tickets = queue.tickets.filter((ticket) => !isGone(ticket));
  let mine = tickets.find(({ id }) => id === me.id);
  const leave = (result: TicketStatus) => ({ queue: withTickets(queue, without(tickets, me.id)), result });
  const update = (ticket: Ticket, changes: Partial<Ticket>): Ticket[] =>
    tickets.map((one) =>
      one === ticket ? { ...ticket, ...changes, beat: ticket.beat + 1, expires: observed.expires } : one,
    );

  // The ticket stays for now. If it were removed here and the reply were lost, this run would join again as the newest.
  if (mine?.state === 'superseded') return { queue, result: { status: 'superseded', by: mine.by } };
  // The write that granted the slot was not confirmed, so the lease has run for an unknown time and is started again.
  if (mine?.state === 'holding') {
    return { queue: withTickets(queue, update(mine, {})), result: { status: 'granted', fence: mine.fence ?? 0 } };
  }
  const { successor, replaced } = rankApplicant({ ...queue, tickets }, me, observed.descendants);
  if (successor) return leave({ status: 'superseded', by: successor.runner });

  if (!mine) {
    const { id, runner, slots, lease, job } = me;
    const replaceable = me.supersedes !== 'nobody';
    mine = {
      id,
      state: 'waiting',
      runner,
      slots,
      replaceable,
      // This is above any beat of an earlier ticket of this run, which another run may remember as having stopped.
      beat: queue.revision,
      lease,
      job,
      joined: observed.now,
      expires: observed.expires,
    };
    const joined = [...replaceWaiters(tickets, replaced, me), mine];
    const waiting = waitersOf(joined).filter((ticket) => !hasRoom(joined, ticket)).length;
    if (waiting > me.maxQueue) return leave({ status: 'full', waiting: waiting - 1 });
    tickets = joined;
  }
  if (hasRoom(tickets, mine)) {
    const fence = queue.fence + 1;
    const holding = update(mine, { state: 'holding', fence, granted: observed.now });
    const next = withTickets(queue, holding, { fence, served: trimRecords(runsOf([...queue.served, me.runner])) });
    return { queue: next, result: { status: 'granted', fence } };
  }
  const waiters = waitersOf(tickets);
  const at = waiters.indexOf(mine);
  const ahead = (waiters[at - 1] ?? holdersOf(tickets)[0]) as Ticket;
  const next = withTickets(queue, observed.beat ? update(mine, {}) : tickets);
  return { queue: next, result: { status: 'waiting', position: at + 1, ahead } };
}

/** Gives undefined if the ticket no longer holds a slot. */
export function renew(queue: Queue, id: string): Queue | undefined {
  if (!holdersOf(queue.tickets).some((ticket) => ticket.id === id)) return undefined;
  const tickets = queue.tickets.map((ticket) => (ticket.id === id ? { ...ticket, beat: ticket.beat + 1 } : ticket));
  return withTickets(queue, tickets);
}

/** Takes a ticket away, whatever its state. */
export function release(queue: Queue, id: string): Queue {
  return withTickets(queue, without(queue.tickets, id));
}
