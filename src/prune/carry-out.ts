/** Does what a plan says, as far as the store and the time allow. */
import { setTimeout as sleep } from 'node:timers/promises';
import { mapLimited } from '../base/concurrency.ts';
import { formatDuration } from '../base/units.ts';
import { errorKindOf, ServiceError } from '../network/call.ts';
import type { Leftover, OptionalCall, Store, StoredEntry } from '../stores/store.ts';
import type { PrunePlan } from './plan.ts';

export interface Pace {
  /** The clock that the store's limits count by. */
  now(): number;
  /** On the clock of `performance.now()`. */
  deadline: number;
  onNotice?: ((notice: string) => void) | undefined;
}

const MINUTE = 60_000;
/** After this many in a row the trouble is not with one entry. */
const maxFailures = 5;

/** Never rejects: what could not be done shows in the results, and why in `trouble`. */
export class Deleter {
  /** The failure that ended the work, else the first. */
  trouble: unknown;
  private readonly store: Store;
  private readonly call: OptionalCall;
  private readonly pace: Pace;
  private readonly times: number[] = [];
  private failures = 0;
  private stopped = false;

  constructor(store: Store, call: OptionalCall, pace: Pace) {
    this.store = store;
    this.call = call;
    this.pace = pace;
  }

  /** Gives the entries that are gone. One stays for as long as anything that rests on it does. */
  async delete(doomed: PrunePlan['toDelete']): Promise<Set<StoredEntry>> {
    const gone = new Set<StoredEntry>();
    const dependents = new Map<string, Promise<boolean>[]>();
    const remove = async (entry: StoredEntry): Promise<boolean> => {
      const isFree = (await Promise.all(dependents.get(entry.name.generation) ?? [])).every(Boolean);
      if (isFree && (await this.attempt(() => this.store.delete(entry, this.call)))) gone.add(entry);
      return gone.has(entry);
    };
    await this.each(doomed, ({ entry }) => {
      const removal = remove(entry);
      const { base } = entry.name;
      if (base) (dependents.get(base) ?? dependents.set(base, []).get(base))?.push(removal);
      return removal;
    });
    return gone;
  }

  /** Gives those that are gone. */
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
      await this.takeTurn();
      await request();
      this.failures = 0;
      return true;
    } catch (error) {
      const { signal } = this.call;
      const trouble = errorKindOf(error);
      // Where deletes are rationed, a refused one is paid for too, and one token stands behind them all.
      const hopeless = trouble === 'throttled' || (trouble === 'denied' && this.store.deletesPerMinute !== undefined);
      if (signal.aborted || hopeless) this.trouble = signal.aborted ? signal.reason : error;
      this.trouble ??= error;
      this.stopped ||= signal.aborted || hopeless || ++this.failures >= maxFailures;
      return false;
    }
  }

  private async takeTurn(): Promise<void> {
    const { deletesPerMinute: ration } = this.store;
    const { now, deadline, onNotice } = this.pace;
    if (ration === undefined) return;
    const wait = (this.times.at(-ration) ?? Number.NEGATIVE_INFINITY) + MINUTE - now();
    const limit = `the store takes only ${ration} deletes a minute`;
    if (wait > 0 && performance.now() + wait > deadline)
      throw new ServiceError('throttled', `${limit}, and there is no time to wait`);
    if (wait >= 2000) onNotice?.(`Going on in ${formatDuration(wait)}: ${limit}.`);
    if (wait > 0) await sleep(wait, undefined, { signal: this.call.signal });
    this.times.push(now());
  }
}
