import type { QueueClient } from './client.ts';
import type { Queue, Ticket } from './document.ts';
import { holdersOf, waitersOf } from './machine.ts';

/** A running job's status changes with every step, and each changed answer counts against GitHub's rate limit. */
const jobPollInterval = { least: 30_000, most: 120_000 };

interface LastSeen {
  beat: number;
  /** When this beat was first seen. */
  since: number;
  nextPoll: number;
  ended: boolean;
}

/**
 * Finds the tickets whose owners are gone. A heartbeat is timed on this run's clock, from when it first saw that beat,
 * so clocks need not agree. A stale read can make a ticket look dead, but the write that would drop it then fails.
 */
export class DeadTicketDetector {
  private readonly client: QueueClient;
  private readonly ownId: string;
  private lastSeen = new Map<string, LastSeen>();

  constructor(client: QueueClient, ownId: string) {
    this.client = client;
    this.ownId = ownId;
  }

  /** The dead tickets, with the beat at which each stopped. */
  async findDead({ tickets }: Queue, signal: AbortSignal): Promise<Map<string, number>> {
    const now = this.client.clock.elapsed();
    const others = tickets.filter(({ id }) => id !== this.ownId);
    this.lastSeen = new Map(
      others.map(({ id, beat }) => {
        const last = this.lastSeen.get(id);
        if (last?.beat === beat) return [id, last];
        return [id, { beat, since: now, nextPoll: now + jobPollInterval.least, ended: false }];
      }),
    );
    for (const ticket of this.blockers(tickets)) await this.pollJob(ticket, now, signal);
    const isDead = ({ id, job, lease }: Ticket): boolean => {
      const { since, ended } = this.lastSeen.get(id) as LastSeen;
      return job ? ended : now - since > lease;
    };
    return new Map(others.filter(isDead).map(({ id, beat }) => [id, beat]));
  }

  /** Each waiter polls only the ticket ahead of it, and the first polls the holders, so no job is polled twice. */
  private blockers(tickets: readonly Ticket[]): Ticket[] {
    const waiters = waitersOf(tickets);
    const at = waiters.findIndex(({ id }) => id === this.ownId);
    if (at < 0) return [];
    return at === 0 ? holdersOf(tickets) : waiters.slice(at - 1, at);
  }

  private async pollJob({ id, job }: Ticket, now: number, signal: AbortSignal): Promise<void> {
    const { store } = this.client;
    const seen = this.lastSeen.get(id) as LastSeen;
    if (!job || seen.ended || now < seen.nextPoll) return;
    seen.nextPoll = now + Math.min(Math.max(now - seen.since, jobPollInterval.least), jobPollInterval.most);
    const hasEnded = this.client.request(async (call) => (await store.isRunning?.(job, call)) === false, signal);
    seen.ended = await hasEnded.catch(() => false);
  }
}
