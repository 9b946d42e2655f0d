import { type Clock, withTimeout } from '../../base/clock.ts';
import { type Call, ServiceError } from '../../network/call.ts';
import { defaultStallTimeout, withBackoff } from '../../network/retry.ts';
import { emptyQueue, parseQueue, type Queue } from './document.ts';
import type { QueueStore } from './queue-store.ts';

export interface QueueChange<T> {
  /** The very same object if there is nothing to write. */
  queue: Queue;
  result: T;
}

interface AppliedChange<T> extends QueueChange<T> {
  /** When the write was sent, by `clock.elapsed()`. No run can have seen it sooner. Absent if nothing was written. */
  sent: number | undefined;
}

/** One run's connection to a group's queue. It retries transient errors until its signal aborts. */
export class QueueClient {
  readonly group: string;
  readonly store: QueueStore;
  readonly clock: Clock;
  /** While set, nothing is written before the store has passed its probe. */
  needsProbe = false;
  private readonly onNotice: ((notice: string) => void) | undefined;

  constructor(group: string, store: QueueStore, clock: Clock, onNotice?: (notice: string) => void) {
    this.group = group;
    this.store = store;
    this.clock = clock;
    this.onNotice = onNotice;
  }

  /** Reads the queue, lets `decide` say what it becomes, and writes that. If another run was first, it starts again. */
  change<T>(
    decide: (queue: Queue) => QueueChange<T> | Promise<QueueChange<T>>,
    signal: AbortSignal,
    timeLimit: number = defaultStallTimeout,
  ): Promise<AppliedChange<T>> {
    return this.retry(signal, async () => {
      for (let conflicts = 0; ; conflicts++) {
        const version = await this.request((call) => this.store.read(call), signal, timeLimit);
        const queue = version.text === undefined ? emptyQueue(this.group) : parseQueue(version.text);
        const change = await decide(queue);
        if (change.queue === queue) return { ...change, sent: undefined };
        if (this.needsProbe) {
          await this.probe(signal);
          // The probe may have changed the version, as it does by creating the branch on GitHub, so read again.
          if (version.text === undefined) continue;
        }
        const sent = this.clock.elapsed();
        const text = JSON.stringify(change.queue);
        const isWritten = await this.request((call) => this.store.swap(version, text, call), signal, timeLimit);
        if (isWritten) return { ...change, sent };
        await this.clock.sleep(this.clock.random() * (this.store.pace.least / 4) * 2 ** Math.min(conflicts, 4), signal);
      }
    });
  }

  async probe(signal: AbortSignal): Promise<void> {
    await this.requestWithRetry((call) => this.store.probe(call), signal);
    this.needsProbe = false;
  }

  requestWithRetry<T>(send: (call: Call) => Promise<T>, signal: AbortSignal): Promise<T> {
    return this.retry(signal, () => this.request(send, signal));
  }

  request<T>(
    send: (call: Call) => Promise<T>,
    signal: AbortSignal,
    timeLimit: number = defaultStallTimeout,
  ): Promise<T> {
    const timeout = new ServiceError('transient', 'the store does not answer');
    return withTimeout(this.clock, timeLimit, timeout, signal, (inner) => send({ signal: inner }));
  }

  private retry<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return withBackoff(work, {
      signal,
      clock: this.clock,
      firstWait: 100,
      longestWait: 30_000,
      announcement: 'Trying the queue again',
      onNotice: this.onNotice,
    });
  }
}
