import { setImmediate } from 'node:timers/promises';
import type { Clock } from '../../src/base/clock.ts';
import type { Applicant } from '../../src/runs/queue/machine.ts';

/** Simulated time, in which the real waiting and heartbeat loops run. */
export class World {
  time = 0;
  #state: number;
  #busy = new Set<Promise<unknown>>();
  #timers: { at: number; wake(): void }[] = [];

  constructor(seed: number) {
    this.#state = seed;
  }

  random = () => {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return ((this.#state ^ (this.#state >>> 15)) >>> 0) / 2 ** 32;
  };

  chance = (share: number) => this.random() < share;

  sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(signal.reason);
      const abort = () => {
        this.#timers = this.#timers.filter((other) => other !== timer);
        reject(signal.reason);
      };
      const timer = { at: this.time + milliseconds, wake: () => resolve(signal?.removeEventListener('abort', abort)) };
      signal?.addEventListener('abort', abort, { once: true });
      this.#timers.push(timer);
    });
  }

  clock: Clock = {
    elapsed: () => this.time,
    now: () => 1e12 + this.time,
    sleep: (milliseconds, signal) => this.sleep(milliseconds, signal),
    random: this.random,
  };

  /** Time stands still until this real work is done. */
  during<T>(work: Promise<T>): Promise<T> {
    this.#busy.add(work);
    return work.finally(() => this.#busy.delete(work));
  }

  async #settle(): Promise<void> {
    for (await setImmediate(); this.#busy.size > 0; await setImmediate()) await Promise.allSettled(this.#busy);
  }

  async run(): Promise<void> {
    for (await this.#settle(); this.#timers.length > 0; await this.#settle()) {
      const next = this.#timers.reduce((a, b) => (b.at < a.at ? b : a));
      this.#timers = this.#timers.filter((other) => other !== next);
      this.time = next.at;
      next.wake();
    }
  }
}

export function applicant(
  id: string,
  { lane = 'main', commit = '', ...changes }: Partial<Applicant> & { lane?: string; commit?: string } = {},
): Applicant {
  const runner = { title: id, url: `https://ci.example/${id}`, lane, commit };
  return { id, runner, slots: 1, supersedes: 'nobody', skipsStale: false, maxQueue: 50, lease: 60_000, ...changes };
}
