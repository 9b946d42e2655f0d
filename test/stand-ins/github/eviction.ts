import { type Clock, HOUR } from './clock.ts';
import type { Entries, Entry } from './entries.ts';
import type { Route } from './router.ts';

const RETENTION = 7 * 24 * HOUR;

/**
 * The service's hourly sweep: first what nobody used for seven days, then the least recently used until the rest fits
 * the quota. It knows nothing of branches or bases, and a save that overflows succeeds.
 */
export class Eviction {
  /** In the order in which they went. */
  readonly evicted: Entry[] = [];
  readonly #clock: Clock;
  readonly #entries: Entries;
  readonly #quotaBytes: number | undefined;
  #nextSweep: number;

  /** Without a quota it is off. */
  constructor(clock: Clock, entries: Entries, quotaBytes: number | undefined) {
    this.#clock = clock;
    this.#entries = entries;
    this.#quotaBytes = quotaBytes;
    this.#nextSweep = clock.now() + HOUR;
  }

  /** Runs the last sweep that has fallen due on the stand-in's clock. */
  catchUp(): void {
    const overdue = this.#clock.now() - this.#nextSweep;
    if (this.#quotaBytes === undefined || overdue < 0) return;
    const time = this.#nextSweep + overdue - (overdue % HOUR);
    this.#nextSweep = time + HOUR;
    const byUse = this.#entries.all().sort((a, b) => a.lastAccessedAt - b.lastAccessedAt);
    let bytes = byUse.reduce((sum, { size }) => sum + size, 0);
    for (const entry of byUse) {
      if (bytes <= this.#quotaBytes && time - entry.lastAccessedAt <= RETENTION) break;
      bytes -= entry.size;
      this.#entries.remove(entry);
      this.evicted.push(entry);
    }
  }

  /** Makes every request see the sweeps that came before it. */
  before(routes: Route[]): Route[] {
    return routes.map((route) => ({
      ...route,
      handle: (call) => {
        this.catchUp();
        return route.handle(call);
      },
    }));
  }
}
