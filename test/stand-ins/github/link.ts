import { setTimeout } from 'node:timers/promises';

export interface LinkShape {
  /** Shared by all connections and both directions. */
  bytesPerSecond: number;
  /** Added once to each request. */
  latencyMs: number;
}

/** Shorter waits are saved up, as a timer for every packet would cost more than the transfer. */
const SHORTEST_WAIT_MS = 4;
/** A real link keeps carrying while this process waits for a core, so that much idle time can be made up. */
const CREDIT_MS = 10;

/** The one network link between the clients and the service. It runs on real time, not on the stand-in's clock. */
export class Link implements LinkShape {
  bytesPerSecond: number;
  latencyMs: number;
  #busyUntil = 0;

  constructor({ bytesPerSecond = Number.POSITIVE_INFINITY, latencyMs = 0 }: Partial<LinkShape> = {}) {
    this.bytesPerSecond = bytesPerSecond;
    this.latencyMs = latencyMs;
  }

  /** Books the link for these bytes, behind everyone who booked before. Returns a promise only if there is a wait. */
  carry(bytes: number): Promise<void> | undefined {
    const now = performance.now();
    this.#busyUntil = Math.max(this.#busyUntil, now - CREDIT_MS) + (bytes / this.bytesPerSecond) * 1000;
    const wait = this.#busyUntil - now;
    return wait < SHORTEST_WAIT_MS ? undefined : setTimeout(wait);
  }

  async roundTrip(): Promise<void> {
    if (this.latencyMs > 0) await setTimeout(this.latencyMs);
  }
}
