import type { Queue, Ticket } from './document.ts';
import type { QueueClient } from './line.ts';
import { holdersOf, waitersOf } from './machine.ts';

/** A running job's answer changes with every step and then counts against the rate limit, so it is asked for seldom. */
const jobPace = { least: 30_000, most: 120_000 };

interface Sighting {
  beat: number;
  /** When this beat was first seen. */
  since: number;
  /** When its job is to be asked about next. */
  ask: number;
  ended: boolean;
}

/**
 * Finds out whose owners are gone. A heartbeat is judged on the watcher's own clock, from when it first saw that beat, so
 * clocks need not agree. A stale read can mislead it, but a write on top of one fails.
 */
export class DeadTicketDetector {
  private readonly line: QueueClient;
  private readonly own: string;
  private sightings = new Map<string, Sighting>();

  constructor(line: QueueClient, own: string) {
    this.line = line;
    this.own = own;
  }

  /** The dead tickets, with the beat at which each stopped. */
  async findDead({ tickets }: Queue, signal: AbortSignal): Promise<Map<string, number>> {
    const now = this.line.clock.elapsed();
    const others = tickets.filter(({ id }) => id !== this.own);
    this.sightings = new Map(
      others.map(({ id, beat }) => {
        const last = this.sightings.get(id);
        return [id, last?.beat === beat ? last : { beat, since: now, ask: now + jobPace.least, ended: false }];
      }),
    );
    for (const ticket of this.blockers(tickets)) await this.askAbout(ticket, now, signal);
    const isDead = ({ id, job, lease }: Ticket): boolean => {
      const { since, ended } = this.sightings.get(id) as Sighting;
      return job ? ended : now - since > lease;
    };
    return new Map(others.filter(isDead).map(({ id, beat }) => [id, beat]));
  }

  /** Each waiter asks only about the one ahead, and the first about the holders, so each job has one watcher. */
  private blockers(tickets: readonly Ticket[]): Ticket[] {
    const waiters = waitersOf(tickets);
    const at = waiters.findIndex(({ id }) => id === this.own);
    if (at < 0) return [];
    return at === 0 ? holdersOf(tickets) : waiters.slice(at - 1, at);
  }

  private async askAbout({ id, job }: Ticket, now: number, signal: AbortSignal): Promise<void> {
    const { store } = this.line;
    const sighting = this.sightings.get(id) as Sighting;
    if (!job || sighting.ended || now < sighting.ask) return;
    sighting.ask = now + Math.min(Math.max(now - sighting.since, jobPace.least), jobPace.most);
    const ask = this.line.request(async (call) => (await store.isRunning?.(job, call)) === false, signal);
    sighting.ended = await ask.catch(() => false);
  }
}
