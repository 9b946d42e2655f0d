/** Carries out a plan's deletes, as far as the store and the time allow. */
import { setTimeout as sleep } from 'node:timers/promises';
import { mapLimited } from '../base/concurrency.ts';
import { formatDuration } from '../base/units.ts';
import { errorKindOf, ServiceError } from '../network/call.ts';
import type { Removal } from '../report/prune.ts';
import { toListedEntry } from '../stores/browsing.ts';
import type { Leftover, OptionalCall, Store, StoredEntry } from '../stores/store.ts';
import type { PlannedDelete } from './plan.ts';

interface DeleterOptions {
  /** The clock for the store's rate limit. */
  now(): number;
  /** On the clock of `performance.now()`. */
  deadline: number;
  onNotice?: ((notice: string) => void) | undefined;
}

const MINUTE = 60_000;
/** After this many failures in a row, the problem is the store and not one entry. */
const maxFailures = 5;

export function removalsOf(toDelete: readonly PlannedDelete[], gone: ReadonlySet<StoredEntry>): Removal[] {
  return toDelete
    .filter(({ entry }) => gone.has(entry))
    .map(({ entry, cause }) => ({ ...toListedEntry(entry), cause }));
}

/** Its methods never reject. Their results show what was done, and `error` says why the rest was not. */
export class Deleter {
  /** The failure that ended the work, else the first failure. */
  error: unknown;
  private readonly store: Store;
  private readonly call: OptionalCall;
  private readonly options: DeleterOptions;
  private readonly requestTimes: number[] = [];
  private failuresInARow = 0;
  private stopped = false;

  constructor(store: Store, call: OptionalCall, options: DeleterOptions) {
    this.store = store;
    this.call = call;
    this.options = options;
  }

  /** Gives the entries that are gone. A base is deleted only after all its dependents have been. */
  async delete(toDelete: readonly PlannedDelete[]): Promise<Set<StoredEntry>> {
    const gone = new Set<StoredEntry>();
    const dependents = new Map<string, Promise<boolean>[]>();
    const remove = async (entry: StoredEntry): Promise<boolean> => {
      const dependentsGone = await Promise.all(dependents.get(entry.name.generation) ?? []);
      if (dependentsGone.includes(false)) return false;
      const deleted = await this.attempt(() => this.store.delete(entry, this.call));
      if (deleted) gone.add(entry);
      return deleted;
    };
    await this.each(toDelete, ({ entry }) => {
      const removal = remove(entry);
      const { base } = entry.name;
      if (base && !dependents.has(base)) dependents.set(base, []);
      dependents.get(base)?.push(removal);
      return removal;
    });
    return gone;
  }

  /** Gives the leftovers that are gone. */
  async clear(leftovers: readonly Leftover[]): Promise<Leftover[]> {
    const results = await this.each(leftovers, ({ clear }) => this.attempt(() => clear(this.call)));
    return leftovers.filter((_, at) => results[at]);
  }

  private each<T>(items: readonly T[], work: (item: T) => Promise<boolean>): Promise<boolean[]> {
    const atOnce = this.store.deletesPerMinute ? 1 : this.store.concurrency;
    return mapLimited(items, atOnce, new AbortController().signal, work);
  }

  private async attempt(request: () => Promise<void>): Promise<boolean> {
    if (this.stopped) return false;
    try {
      await this.waitForRateLimit();
      await request();
      this.failuresInARow = 0;
      return true;
    } catch (error) {
      const { signal } = this.call;
      const kind = errorKindOf(error);
      // Under a rate limit a denied delete counts too, and the other deletes would use the same token.
      const isHopeless = kind === 'throttled' || (kind === 'denied' && this.store.deletesPerMinute !== undefined);
      if (signal.aborted || isHopeless) this.error = signal.aborted ? signal.reason : error;
      this.error ??= error;
      this.failuresInARow++;
      if (signal.aborted || isHopeless || this.failuresInARow >= maxFailures) this.stopped = true;
      return false;
    }
  }

  private async waitForRateLimit(): Promise<void> {
    const { deletesPerMinute } = this.store;
    const { now, deadline, onNotice } = this.options;
    if (deletesPerMinute === undefined) return;
    const wait = (this.requestTimes.at(-deletesPerMinute) ?? Number.NEGATIVE_INFINITY) + MINUTE - now();
    const limit = `the store takes only ${deletesPerMinute} deletes a minute`;
    if (wait > 0 && performance.now() + wait > deadline)
      throw new ServiceError('throttled', `${limit}, and there is no time to wait`);
    if (wait >= 2000) onNotice?.(`Going on in ${formatDuration(wait)}: ${limit}.`);
    if (wait > 0) await sleep(wait, undefined, { signal: this.call.signal });
    this.requestTimes.push(now());
  }
}
