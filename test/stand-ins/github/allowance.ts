import { type Clock, SECOND } from './clock.ts';

/** Counts use against a rate limit, in a window that opens with the first use. */
export class Allowance {
  used = 0;
  resetsAt = 0;
  readonly #clock: Clock;
  readonly #windowMs: number;

  constructor(clock: Clock, windowMs: number) {
    this.#clock = clock;
    this.#windowMs = windowMs;
  }

  /** Whether `cost` more fits under `limit`; it is counted only if so. */
  spend(limit: number, cost = 1): boolean {
    if (this.#clock.now() >= this.resetsAt) {
      this.used = 0;
      this.resetsAt = this.#clock.now() + this.#windowMs;
    }
    if (this.used + cost > limit) return false;
    this.used += cost;
    return true;
  }

  get retryAfter(): Record<string, string> {
    return { 'retry-after': String(Math.ceil((this.resetsAt - this.#clock.now()) / SECOND)) };
  }
}
