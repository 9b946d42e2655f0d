import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** For work that has to go on even after a cancel. */
export const neverAborted: AbortSignal = new AbortController().signal;

/** Admits work in order while its total weight stays within a limit. Work that is heavier than the limit runs alone. */
export class Semaphore {
  private readonly limit: number;
  private used = 0;
  private readonly waiting: { weight: number; admit: () => void }[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  acquire(weight = 1): Promise<void> {
    return new Promise((admit) => {
      this.waiting.push({ weight, admit });
      this.release(0);
    });
  }

  release(weight = 1): void {
    this.used -= weight;
    for (let next = this.waiting[0]; next; next = this.waiting[0]) {
      if (this.used > 0 && this.used + next.weight > this.limit) return;
      this.used += next.weight;
      this.waiting.shift();
      next.admit();
    }
  }

  async use<T>(work: () => Promise<T>): Promise<T> {
    await this.acquire();
    try {
      return await work();
    } finally {
      this.release();
    }
  }
}

/**
 * Runs tasks concurrently, up to a limit. The first failure aborts `signal`, and `finish` returns only when nothing is
 * running any more, so that the caller can clean up without a task still writing.
 */
export class TaskGroup {
  readonly signal: AbortSignal;
  private readonly failed = new AbortController();
  private readonly semaphore: Semaphore;
  private readonly running = new Set<Promise<void>>();

  constructor(limit: number, signal: AbortSignal) {
    this.semaphore = new Semaphore(limit);
    this.signal = AbortSignal.any([signal, this.failed.signal]);
    setMaxListeners(0, this.signal);
  }

  /** Resolves once the work has started. After a failure, rejects as `finish` does. */
  async add(work: () => Promise<unknown>, weight = 1): Promise<void> {
    await this.semaphore.acquire(weight);
    if (this.signal.aborted) {
      this.semaphore.release(weight);
      return this.finish();
    }
    const task: Promise<void> = work()
      .catch((error: unknown) => this.stop(error))
      .then(() => {
        this.running.delete(task);
        this.semaphore.release(weight);
      });
    this.running.add(task);
  }

  stop(reason: unknown): void {
    this.failed.abort(reason);
  }

  async finish(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
    this.signal.throwIfAborted();
  }
}

/** Maps with at most `limit` calls under way. */
export async function mapLimited<T, R>(
  inputs: readonly T[],
  limit: number,
  signal: AbortSignal,
  work: (input: T) => Promise<R>,
): Promise<R[]> {
  const tasks = new TaskGroup(limit, signal);
  const results: R[] = [];
  for (const [at, input] of inputs.entries()) {
    await tasks.add(async () => {
      results[at] = await work(input);
    });
  }
  await tasks.finish();
  return results;
}

/** Lets sockets, threads and signals be served in the middle of a long synchronous loop. */
export async function yieldToEventLoop(signal: AbortSignal): Promise<void> {
  await setImmediate();
  signal.throwIfAborted();
}

/** Calls `make` on first need, and never again. */
export function lazily<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
