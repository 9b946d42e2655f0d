import { setTimeout } from 'node:timers/promises';
import { type Call, ServiceError, troubleOf } from '../../network/call.ts';
import { formatDuration } from '../../report/units.ts';
import { emptyQueue, parseQueue, type Queue } from './document.ts';
import type { QueueStore } from './queue-store.ts';

export interface Clock {
  /** Milliseconds that only ever rise. Leases are measured on this, and never compared between machines. */
  elapsed(): number;
  /** Milliseconds since the epoch. */
  now(): number;
  /** Rejects with the signal's reason. */
  sleep(milliseconds: number, signal: AbortSignal): Promise<void>;
  random(): number;
}

export const systemClock: Clock = {
  elapsed: () => performance.now(),
  now: Date.now,
  sleep: (milliseconds, signal) => setTimeout(milliseconds, undefined, { signal }).catch(() => signal.throwIfAborted()),
  random: Math.random,
};

export interface Change<T> {
  /** The very same object if there is nothing to write. */
  queue: Queue;
  result: T;
}

export interface Changed<T> extends Change<T> {
  /** When the write was sent, on the clock of `elapsed`. Nobody can have seen it sooner. Absent if there was none. */
  sent: number | undefined;
}

export const stall = 15_000;

/** Settles as `work` does, unless that takes too long: then its signal aborts, and this rejects without waiting for it. */
export async function within<T>(
  clock: Clock,
  limit: number,
  late: unknown,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const over = new AbortController();
  const abandon = (): void => over.abort(signal.reason);
  signal.addEventListener('abort', abandon);
  try {
    const expiry = clock.sleep(Math.max(0, limit), over.signal).then(() => Promise.reject(late));
    return await Promise.race([work(over.signal), expiry]);
  } finally {
    signal.removeEventListener('abort', abandon);
    over.abort(late);
  }
}

/** One run's connection to a group's queue. It outlasts passing trouble, until its signal aborts. */
export class Line {
  readonly group: string;
  readonly store: QueueStore;
  readonly clock: Clock;
  /** While set, nothing is written before the store has passed its probe. */
  needsProof = false;
  private readonly onNotice: ((notice: string) => void) | undefined;

  constructor(group: string, store: QueueStore, clock: Clock, onNotice?: (notice: string) => void) {
    this.group = group;
    this.store = store;
    this.clock = clock;
    this.onNotice = onNotice;
  }

  /** Reads the queue, lets `decide` say what it becomes, and writes that. If another run was first, it starts again. */
  change<T>(
    decide: (queue: Queue) => Change<T> | Promise<Change<T>>,
    signal: AbortSignal,
    patience: number = stall,
  ): Promise<Changed<T>> {
    return this.persist(signal, async () => {
      for (let lost = 0; ; lost++) {
        const version = await this.request((call) => this.store.read(call), signal, patience);
        const queue = version.text === undefined ? emptyQueue(this.group) : parseQueue(version.text);
        const change = await decide(queue);
        if (change.queue === queue) return { ...change, sent: undefined };
        if (this.needsProof) {
          await this.probe(signal);
          // The probe may have made the document's place, as it makes the branch on GitHub.
          if (version.text === undefined) continue;
        }
        const sent = this.clock.elapsed();
        const text = JSON.stringify(change.queue);
        if (await this.request((call) => this.store.swap(version, text, call), signal, patience))
          return { ...change, sent };
        await this.clock.sleep(this.clock.random() * (this.store.pace.least / 4) * 2 ** Math.min(lost, 4), signal);
      }
    });
  }

  async probe(signal: AbortSignal): Promise<void> {
    await this.insist((call) => this.store.probe(call), signal);
    this.needsProof = false;
  }

  /** Repeats a request while its trouble is of a kind that passes. */
  insist<T>(send: (call: Call) => Promise<T>, signal: AbortSignal): Promise<T> {
    return this.persist(signal, () => this.request(send, signal));
  }

  request<T>(send: (call: Call) => Promise<T>, signal: AbortSignal, patience: number = stall): Promise<T> {
    const late = new ServiceError('transient', 'the store does not answer');
    return within(this.clock, patience, late, signal, (inner) => send({ signal: inner }));
  }

  private async persist<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await work();
      } catch (error) {
        signal.throwIfAborted();
        if (troubleOf(error) !== 'transient' && troubleOf(error) !== 'throttled') throw error;
        const { retryAfter, message } = error as ServiceError;
        const wait = retryAfter || Math.min(100 * 2 ** failures, 30_000) * (0.5 + this.clock.random() / 2);
        if (wait >= 2000) this.onNotice?.(`Trying the queue again in ${formatDuration(wait)}: ${message}.`);
        await this.clock.sleep(wait, signal);
      }
    }
  }
}
