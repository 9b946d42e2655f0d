/** The one loop that repeats whatever fails in a way that may pass. */
import { type Clock, systemClock } from '../base/clock.ts';
import { type Controls, signalOf } from '../base/controls.ts';
import { formatDuration } from '../base/units.ts';
import { type Call, ServiceError } from './call.ts';

export interface RetryPolicy {
  /** A request that moves nothing for this many milliseconds is dropped and tried again. */
  stall: number;
  /** On the clock of `performance.now()`. A wait that would end after it is not begun. */
  deadline: number;
  onNotice?: ((notice: string) => void) | undefined;
}

/** The usual value of `Patience.stall`. */
export const stall = 15_000;

export interface BackoffOptions extends Partial<Omit<RetryPolicy, 'stall'>> {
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
  /** For work that takes up where the last try ended: a try that raises this number does not count. */
  progress?: (() => number) | undefined;
}

const noticeableWait = 2000;

/** `work` is told whether an earlier try may have taken effect without saying so. */
export async function withBackoff<T>(work: (repeated: boolean) => Promise<T>, backoff: BackoffOptions): Promise<T> {
  const { signal, clock = systemClock, deadline = Number.POSITIVE_INFINITY, progress = () => 0 } = backoff;
  const { announcement = 'Trying again' } = backoff;
  let failures = { transient: 0, throttled: 0 };
  let repeated = false;
  for (;;) {
    const before = progress();
    try {
      return await work(repeated);
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof ServiceError)) throw error;
      const { kind: trouble, message, retryAfter } = error;
      if (trouble !== 'transient' && trouble !== 'throttled' && !backoff.alsoRetries?.(error)) throw error;
      const kind = trouble === 'throttled' ? 'throttled' : 'transient';
      repeated ||= kind === 'transient';
      if (progress() > before) failures = { transient: 0, throttled: 0 };
      else failures[kind]++;

      const count = failures[kind];
      if (backoff.mostTries && count >= backoff.mostTries[kind])
        throw new ServiceError(trouble, `${message} (${count} tries)`);
      const usualWait = Math.min(backoff.firstWait * 2 ** (count - 1), backoff.longestWait);
      // A wait of nothing, as a date gives on a clock that runs ahead, would use up every try at once.
      const wait = retryAfter || usualWait * (0.5 + clock.random() / 2);
      if (clock.elapsed() + wait > deadline) {
        throw new ServiceError(trouble, `${message}, and there is no time to wait ${formatDuration(wait)}`);
      }
      if (wait >= noticeableWait) backoff.onNotice?.(`${announcement} in ${formatDuration(wait)}: ${message}.`);
      await clock.sleep(wait, signal);
    }
  }
}

/** Gives up on the request when its signal aborts, even if it does not heed that itself, as on a hung NFS mount. */
async function tryOnce<T>(request: (call: Call) => Promise<T>, call: Call, limit: number): Promise<T> {
  call.signal.throwIfAborted();
  const attempt = new AbortController();
  const abandon = (): void => attempt.abort(call.signal.reason);
  const stalled = (): void => attempt.abort(new ServiceError('transient', `nothing came for ${formatDuration(limit)}`));
  const timer = setTimeout(stalled, limit);
  call.signal.addEventListener('abort', abandon);
  const moved = (bytes: number): void => {
    if (attempt.signal.aborted) return;
    timer.refresh();
    call.onBytes?.(bytes);
  };
  try {
    return await new Promise<T>((resolve, reject) => {
      attempt.signal.addEventListener('abort', () => reject(attempt.signal.reason));
      request({ ...call, signal: attempt.signal, onBytes: moved }).then(resolve, reject);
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
  patience: RetryPolicy,
  progress?: () => number,
): Promise<T> {
  const pace = { firstWait: 250, longestWait: 15_000, mostTries: { transient: 5, throttled: 10 } };
  const attempt = (repeated: boolean): Promise<T> => tryOnce(request, { ...call, isRetry: repeated }, patience.stall);
  return withBackoff(attempt, { ...patience, ...pace, signal: call.signal, progress });
}

/** Sends a request as often as it takes. It carries the signal and the limits, so that its user needs neither. */
export type Sender = <T>(request: (call: Call) => Promise<T>) => Promise<T>;

/** No wait is begun that would end more than `timeLimit` milliseconds from now. */
export function senderFor(controls: Controls, timeLimit: number, stallAfter: number = stall): Sender {
  const patience = { stall: stallAfter, deadline: performance.now() + timeLimit, onNotice: controls.onNotice };
  return (request) => retrying(request, { signal: signalOf(controls) }, patience);
}
