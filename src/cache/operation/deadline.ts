import { setMaxListeners } from 'node:events';
import { ConfigurationError } from '../../base/errors.ts';
import { formatDuration } from '../../base/units.ts';
import type { Cache } from '../cache.ts';

/** Enforces the option `timeout` on one operation. */
export interface Deadline {
  /** On the clock of `performance.now()`. */
  at: number;
  /** Aborts on a cancel, at the deadline, and once the work has ended, which stops whatever was started in advance. */
  signal: AbortSignal;
  /** Runs the operation's work. If that fails after the deadline, the error names the timeout. */
  enforce<T>(work: () => Promise<T>): Promise<T>;
}

export function deadlineOf({ began, settings }: Cache, cancel: AbortSignal | undefined): Deadline {
  const at = began + settings.timeout;
  const expiry = new AbortController();
  const signal = AbortSignal.any(cancel ? [expiry.signal, cancel] : [expiry.signal]);
  setMaxListeners(0, signal);
  async function enforce<T>(work: () => Promise<T>): Promise<T> {
    const timedOut = new Error(`it took longer than "timeout" allows (${formatDuration(settings.timeout)})`);
    const timer = setTimeout(() => expiry.abort(timedOut), Math.max(0, at - performance.now()));
    try {
      return await work();
    } catch (error) {
      throw expiry.signal.aborted && !(error instanceof ConfigurationError) ? timedOut : error;
    } finally {
      clearTimeout(timer);
      expiry.abort();
    }
  }
  return { at, signal, enforce };
}
