import { setTimeout } from 'node:timers/promises';

/** Time and chance. Tests pass their own, to control both. */
export interface Clock {
  /** Monotonic milliseconds. Leases are measured on this, and never compared between machines. */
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

/** Settles as `work` does, unless that takes too long: then its signal aborts, and this rejects without waiting for it. */
export async function withTimeout<T>(
  clock: Clock,
  limit: number,
  timeoutError: unknown,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const finished = new AbortController();
  const abandon = (): void => finished.abort(signal.reason);
  signal.addEventListener('abort', abandon);
  try {
    const expiry = clock.sleep(Math.max(0, limit), finished.signal).then(() => Promise.reject(timeoutError));
    return await Promise.race([work(finished.signal), expiry]);
  } finally {
    signal.removeEventListener('abort', abandon);
    finished.abort(timeoutError);
  }
}
