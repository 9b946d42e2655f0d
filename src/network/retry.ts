/** The one retry loop, for failures that may go away. */
import { type Clock, systemClock } from '../base/clock.ts';
import { type Controls, signalOf } from '../base/controls.ts';
import { formatDuration } from '../base/units.ts';
import { type Call, ServiceError } from './call.ts';

export interface RetryPolicy {
  /** A request that transfers nothing for this many milliseconds is dropped and tried again. */
  stall: number;
  /** On the clock of `performance.now()`. A wait that would end after it is not begun. */
  deadline: number;
  onNotice?: ((notice: string) => void) | undefined;
}

export const defaultStallTimeout = 15_000;

interface BackoffOptions extends Partial<Omit<RetryPolicy, 'stall'>> {
  signal: AbortSignal;
  clock?: Clock;
  /** How a notice of a long wait starts. */
  announcement?: string;
  /** In milliseconds. Each wait is twice as long as the last, unless the service names one. */
  firstWait: number;
  longestWait: number;
  /** Without it, there is no limit but the deadline and the signal. */
  mostTries?: { transient: number; throttled: number };
  /** Other errors that are worth another try. */
  alsoRetries?(error: ServiceError): boolean;
  /** For work that resumes where the last try ended. A try that raises this number resets the count of failures. */
  progress?: (() => number) | undefined;
}

const noticeableWait = 2000;

/** `work` is told whether an earlier try may have taken effect without saying so. */
export async function withBackoff<T>(work: (isRetry: boolean) => Promise<T>, backoff: BackoffOptions): Promise<T> {
  const { signal, clock = systemClock, deadline = Number.POSITIVE_INFINITY, progress = () => 0 } = backoff;
  const { announcement = 'Trying again' } = backoff;
  let failures = { transient: 0, throttled: 0 };
  let isRetry = false;
  for (;;) {
    const before = progress();
    try {
      return await work(isRetry);
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof ServiceError)) throw error;
      const { kind, message, retryAfter } = error;
      if (kind !== 'transient' && kind !== 'throttled' && !backoff.alsoRetries?.(error)) throw error;
      const counter = kind === 'throttled' ? 'throttled' : 'transient';
      if (counter === 'transient') isRetry = true;
      if (progress() > before) failures = { transient: 0, throttled: 0 };
      else failures[counter]++;

      const count = failures[counter];
      if (backoff.mostTries && count >= backoff.mostTries[counter])
        throw new ServiceError(kind, `${message} (${count} tries)`);
      const usualWait = Math.min(backoff.firstWait * 2 ** (count - 1), backoff.longestWait);
      // A `retryAfter` of 0, as a date gives when our clock runs ahead, is ignored: it would use up every try at once.
      const wait = retryAfter || usualWait * (0.5 + clock.random() / 2);
      if (clock.elapsed() + wait > deadline) {
        throw new ServiceError(kind, `${message}, and there is no time to wait ${formatDuration(wait)}`);
      }
      if (wait >= noticeableWait) backoff.onNotice?.(`${announcement} in ${formatDuration(wait)}: ${message}.`);
      await clock.sleep(wait, signal);
    }
  }
}

/** Rejects on a stall or an abort even if the request ignores its signal, as a call on a hung NFS mount does. */
async function tryOnce<T>(request: (call: Call) => Promise<T>, call: Call, limit: number): Promise<T> {
  call.signal.throwIfAborted();
  const attempt = new AbortController();
  const abandon = (): void => attempt.abort(call.signal.reason);
  const stalled = (): void => attempt.abort(new ServiceError('transient', `nothing came for ${formatDuration(limit)}`));
  const timer = setTimeout(stalled, limit);
  call.signal.addEventListener('abort', abandon);
  const onBytes = (bytes: number): void => {
    if (attempt.signal.aborted) return;
    timer.refresh();
    call.onBytes?.(bytes);
  };
  try {
    return await new Promise<T>((resolve, reject) => {
      attempt.signal.addEventListener('abort', () => reject(attempt.signal.reason));
      request({ ...call, signal: attempt.signal, onBytes }).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    call.signal.removeEventListener('abort', abandon);
  }
}

/** Sends one request, with a stall timer and a few tries. */
export function retrying<T>(
  request: (call: Call) => Promise<T>,
  call: Call,
  policy: RetryPolicy,
  progress?: () => number,
): Promise<T> {
  const waits = { firstWait: 250, longestWait: 15_000, mostTries: { transient: 5, throttled: 10 } };
  const attempt = (isRetry: boolean): Promise<T> => tryOnce(request, { ...call, isRetry }, policy.stall);
  return withBackoff(attempt, { ...policy, ...waits, signal: call.signal, progress });
}

/** Sends a request, with retries. It carries the signal and the time limits, so that its user needs neither. */
export type Sender = <T>(request: (call: Call) => Promise<T>) => Promise<T>;

/** No wait is begun that would end more than `timeLimit` milliseconds from now. */
export function senderFor(controls: Controls, timeLimit: number, stallAfter: number = defaultStallTimeout): Sender {
  const policy = { stall: stallAfter, deadline: performance.now() + timeLimit, onNotice: controls.onNotice };
  return (request) => retrying(request, { signal: signalOf(controls) }, policy);
}
