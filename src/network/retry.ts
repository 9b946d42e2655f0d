import { setTimeout as sleep } from 'node:timers/promises';
import { formatDuration } from '../report/units.ts';
import { type Call, ServiceError } from './call.ts';

export interface Patience {
  /** A request that moves nothing for this many milliseconds is dropped and tried again. */
  stall: number;
  /** On the clock of `performance.now()`. A wait that would end after it is not begun. */
  deadline: number;
  onNotice?: ((notice: string) => void) | undefined;
}

const tries = { transient: 5, throttled: 10 };
const noticeableWait = 2000;

/** Gives up on the request when its signal aborts, even if it does not heed that itself, as on a hung NFS mount. */
async function tryOnce<T>(request: (call: Call) => Promise<T>, call: Call, stall: number): Promise<T> {
  call.signal.throwIfAborted();
  const attempt = new AbortController();
  const abandon = (): void => attempt.abort(call.signal.reason);
  const stalled = (): void => attempt.abort(new ServiceError('transient', `nothing came for ${formatDuration(stall)}`));
  const timer = setTimeout(stalled, stall);
  call.signal.addEventListener('abort', abandon);
  const moved = (bytes: number): void => {
    if (attempt.signal.aborted) return;
    timer.refresh();
    call.moved?.(bytes);
  };
  try {
    return await new Promise<T>((resolve, reject) => {
      attempt.signal.addEventListener('abort', () => reject(attempt.signal.reason));
      request({ ...call, signal: attempt.signal, moved }).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    call.signal.removeEventListener('abort', abandon);
  }
}

/**
 * Repeats a request while its trouble is of a kind that passes, backing off or waiting as told. `progress` is for a
 * request that takes up where the last try ended: a try that raises it does not count.
 */
export async function retrying<T>(
  request: (call: Call) => Promise<T>,
  call: Call,
  patience: Patience,
  progress: () => number = () => 0,
): Promise<T> {
  let failed = { transient: 0, throttled: 0 };
  for (let repeated = false; ; ) {
    const before = progress();
    try {
      return await tryOnce(request, { ...call, repeated }, patience.stall);
    } catch (error) {
      call.signal.throwIfAborted();
      if (!(error instanceof ServiceError) || (error.trouble !== 'transient' && error.trouble !== 'throttled'))
        throw error;
      repeated ||= error.trouble === 'transient';
      if (progress() > before) failed = { transient: 0, throttled: 0 };
      else failed[error.trouble]++;
      const failures = failed[error.trouble];
      // A wait of nothing, as a date gives on a clock that runs ahead, would use up every try at once.
      const wait = error.retryAfter || Math.min(125 * 2 ** failures, 15_000) * (0.5 + Math.random() / 2);
      if (failures >= tries[error.trouble])
        throw new ServiceError(error.trouble, `${error.message} (${failures} tries)`);
      if (performance.now() + wait > patience.deadline) {
        throw new ServiceError(error.trouble, `${error.message}, and there is no time to wait ${formatDuration(wait)}`);
      }
      if (wait >= noticeableWait) patience.onNotice?.(`Trying again in ${formatDuration(wait)}: ${error.message}.`);
      await sleep(wait, undefined, { signal: call.signal }).catch(() => call.signal.throwIfAborted());
    }
  }
}
