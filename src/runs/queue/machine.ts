/**
 * The rules of a queue, as pure functions. A run changes only its own ticket, apart from replacing waiters and dropping
 * the dead, and grants itself its slot. Every step can be repeated, since a write whose reply was lost may have happened.
 */
import type { Job, Queue, Runner, Ticket } from './document.ts';

/** A run that wants a slot. */
export interface Applicant {
  id: string;
  runner: Runner;
  slots: number;
  /** Whose waiters it replaces. */
  supersedes: 'nobody' | 'group' | 'branch';
  /** Whether it steps aside for a newer commit of its lane. */
  skipsStale: boolean;
  maxQueue: number;
  lease: number;
  job?: Job | undefined;
}

/** What the applicant has found out. */
export interface Facts {
  /** By its own clock. */
  now: number;
  /** When its ticket may be dropped if it is not heard from again. */
  expires: number;
  /** Tickets whose owners are gone, with the beat at which they stopped. */
  dead: ReadonlyMap<string, number>;
  /** Those of `rivals` whose commit descends from the applicant's. */
  newer: ReadonlySet<string>;
  /** Whether it is time to show a sign of life. */
  beat: boolean;
}

export type Standing =
  | { status: 'granted'; fence: number }
  /** `position` is 1 for the next in line. */
  | { status: 'waiting'; position: number; ahead: Ticket }
  | { status: 'superseded'; by: Runner | undefined }
  | { status: 'full'; waiting: number };

/** `queue` is the very same object if there is nothing to write. The standing holds once it is written. */
export interface Step {
  queue: Queue;
  standing: Standing;
}

const servedPerLane = 5;
const servedInAll = 100;

export const holdersOf = (tickets: readonly Ticket[]): Ticket[] => tickets.filter(({ state }) => state === 'holding');
export const waitersOf = (tickets: readonly Ticket[]): Ticket[] => tickets.filter(({ state }) => state === 'waiting');

/**
 * Whether there is a slot for a waiter and for all ahead of it. The smallest number that any of them was configured
 * for counts, so that a run which expects to be alone is.
 */
function hasRoom(tickets: readonly Ticket[], waiter: Ticket): boolean {
  const waiters = waitersOf(tickets);
  const all = [...holdersOf(tickets), ...waiters.slice(0, waiters.indexOf(waiter) + 1)];
  return all.every(({ slots }) => all.length <= slots);
}

/** The runs of the applicant's lane that it would step aside for if their commits were newer. */
export function rivals({ served, tickets }: Queue, me: Applicant): Runner[] {
  if (!me.skipsStale || me.runner.commit === '') return [];
  const arriving = me.supersedes !== 'nobody' && !tickets.some(({ id }) => id === me.id);
  return [...served, ...(arriving ? waitersOf(tickets).map(({ runner }) => runner) : [])].filter(
    ({ lane, commit }) => lane === me.runner.lane && commit !== '' && commit !== me.runner.commit,
  );
}

function withTickets(queue: Queue, tickets: Ticket[], more?: Partial<Queue>): Queue {
  const same = tickets.length === queue.tickets.length && tickets.every((ticket, at) => ticket === queue.tickets[at]);
  return same ? queue : { ...queue, ...more, tickets, revision: queue.revision + 1 };
}

function replaceWaiters(tickets: Ticket[], me: Applicant): Ticket[] {
  if (me.supersedes === 'nobody') return tickets;
  return tickets.map((ticket) => {
    const inReach = me.supersedes === 'group' || ticket.runner.lane === me.runner.lane;
    // One that only has to notice its free slot is as good as running.
    const replaced = ticket.state === 'waiting' && ticket.replaceable && inReach && !hasRoom(tickets, ticket);
    return replaced ? { ...ticket, state: 'superseded', by: me.runner } : ticket;
  });
}

/** A run that was not compared with the others may be older than they are, so they stay on record beside it. */
function withServed(served: readonly Runner[], { runner, skipsStale }: Applicant): Runner[] {
  const earlier = served.filter(({ lane, commit }) => lane === runner.lane && commit !== runner.commit);
  const kept = skipsStale ? [] : earlier.slice(1 - servedPerLane);
  return [...served.filter(({ lane }) => lane !== runner.lane), ...kept, runner].slice(-servedInAll);
}

/** Joins, keeps waiting, or takes the slot. */
export function advance(queue: Queue, me: Applicant, facts: Facts): Step {
  const isGone = ({ id, state, beat, expires }: Ticket): boolean =>
    id !== me.id && (facts.dead.get(id) === beat || (state !== 'holding' && expires < facts.now));
  let tickets = queue.tickets.filter((ticket) => !isGone(ticket));
  let mine = tickets.find(({ id }) => id === me.id);
  const leave = (standing: Standing): Step => ({
    queue: withTickets(
      queue,
      tickets.filter(({ id }) => id !== me.id),
    ),
    standing,
  });
  const update = (ticket: Ticket, changes: Partial<Ticket>): Ticket[] =>
    tickets.map((one) =>
      one === ticket ? { ...ticket, ...changes, beat: ticket.beat + 1, expires: facts.expires } : one,
    );

  // It is left in place: if its owner lost the reply to taking it away, it would join again as the newest.
  if (mine?.state === 'superseded') return { queue, standing: { status: 'superseded', by: mine.by } };
  // The write that granted it was not confirmed, so its lease has run for an unknown time. Start it again.
  if (mine?.state === 'holding') {
    return { queue: withTickets(queue, update(mine, {})), standing: { status: 'granted', fence: mine.fence ?? 0 } };
  }
  const newer = rivals({ ...queue, tickets }, me).find(({ commit }) => facts.newer.has(commit));
  if (newer) return leave({ status: 'superseded', by: newer });

  if (!mine) {
    const { id, runner, slots, lease, job } = me;
    const replaceable = me.supersedes !== 'nobody';
    mine = {
      id,
      state: 'waiting',
      runner,
      slots,
      replaceable,
      // Above any beat of a ticket that it had before, which a watcher may remember as standing still.
      beat: queue.revision,
      lease,
      job,
      joined: facts.now,
      expires: facts.expires,
    };
    const joined = [...replaceWaiters(tickets, me), mine];
    const waiting = waitersOf(joined).filter((ticket) => !hasRoom(joined, ticket)).length;
    if (waiting > me.maxQueue) return leave({ status: 'full', waiting: waiting - 1 });
    tickets = joined;
  }
  if (hasRoom(tickets, mine)) {
    const fence = queue.fence + 1;
    const holding = update(mine, { state: 'holding', fence, granted: facts.now });
    const next = withTickets(queue, holding, { fence, served: withServed(queue.served, me) });
    return { queue: next, standing: { status: 'granted', fence } };
  }
  const waiters = waitersOf(tickets);
  const at = waiters.indexOf(mine);
  const ahead = (waiters[at - 1] ?? holdersOf(tickets)[0]) as Ticket;
  const next = withTickets(queue, facts.beat ? update(mine, {}) : tickets);
  return { queue: next, standing: { status: 'waiting', position: at + 1, ahead } };
}

/** Gives nothing if the ticket no longer holds a slot. */
export function renew(queue: Queue, id: string): Queue | undefined {
  if (!holdersOf(queue.tickets).some((ticket) => ticket.id === id)) return undefined;
  return withTickets(
    queue,
    queue.tickets.map((ticket) => (ticket.id === id ? { ...ticket, beat: ticket.beat + 1 } : ticket)),
  );
}

/** Takes a ticket away, whatever its state. */
export function release(queue: Queue, id: string): Queue {
  return withTickets(
    queue,
    queue.tickets.filter((ticket) => ticket.id !== id),
  );
}
