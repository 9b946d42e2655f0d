/** The `keep` option: after a save, deletes older entries of its family and scope. It never fails or takes long. */
import type { Context } from '../base/context.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { errorKindOf } from '../network/call.ts';
import type { PrunedOnSave } from '../report/prune.ts';
import type { StoreLocation } from '../stores/location.ts';
import { buildIdOf, type Scope } from '../stores/naming/scope.ts';
import type { Address, OptionalCall, Store, StoredEntry } from '../stores/store.ts';
import { onBranches } from './authority.ts';
import { Deleter, removalsOf } from './deleter.ts';
import { gracePeriod, type PlannedDelete, type PrunePlan, planPrune, scopedFamilyOf, scopedKeyOf } from './plan.ts';

interface AfterSaveOptions {
  store: Store;
  location: StoreLocation;
  context: Context;
  scope: Scope;
  version: string;
  keep: number | undefined;
  signal: AbortSignal;
}

interface SavedEntries {
  /** The entries that the save has committed, and the bases that they need. */
  written: Address[];
  bases: Address[];
  /** The generations of entries that were found unusable. */
  damaged: readonly string[];
}

const maxPages = 10;
const maxDeletes = 20;
/** How long a job waits for pruning once its entry is stored. */
const timeLimit = 5000;

export class AfterSavePruner {
  private readonly options: AfterSaveOptions;
  private readonly timeout = new AbortController();
  private readonly call: OptionalCall;
  private readonly ownScopeListing: Promise<StoredEntry[]>;

  /** Starts listing, so that the answer is there by the time that the upload ends. */
  constructor(options: AfterSaveOptions) {
    const { store, scope, version, signal } = options;
    this.options = options;
    this.call = { signal: AbortSignal.any([signal, this.timeout.signal]), optional: true };
    this.ownScopeListing = store.list(this.call, { scope, version, maxPages });
    this.ownScopeListing.catch(() => undefined);
  }

  async finish(saved: SavedEntries): Promise<PrunedOnSave> {
    const { store, context } = this.options;
    const deadline = performance.now() + timeLimit;
    const timer = setTimeout(() => this.timeout.abort(new Error('the store is slow to answer')), timeLimit);
    try {
      const toDelete = await this.decide(saved);
      const deleter = new Deleter(store, this.call, { now: context.now, deadline });
      const pruned = removalsOf(toDelete, await deleter.delete(toDelete.slice(0, maxDeletes)));
      const whyLeft = deleter.error ?? `a save deletes no more than ${maxDeletes}`;
      return { pruned, notices: pruned.length < toDelete.length ? this.noticesOf(whyLeft) : [] };
    } catch (error) {
      return { pruned: [], notices: this.noticesOf(error) };
    } finally {
      clearTimeout(timer);
    }
  }

  /** Plans from the listing of the save's own scope, and lists all scopes only if the others could change the plan. */
  private async decide(saved: SavedEntries): Promise<PlannedDelete[]> {
    const { store, scope, version } = this.options;
    const { toDelete, kept } = this.planFrom(await this.ownScopeListing, saved, true);
    // Only a branch's entries are read from other scopes, so only they can be the bases of deltas there.
    const isShared = scope.kind === 'branch' && buildIdOf(scope) === undefined;
    const listed = new Set([...toDelete, ...kept].map(({ entry }) => entry.name.generation));
    const families = new Set(toDelete.map(({ entry }) => scopedFamilyOf(entry)));
    const hasUnlistedBase = kept.some(
      ({ entry }) => entry.name.base && !listed.has(entry.name.base) && families.has(scopedFamilyOf(entry)),
    );
    if (toDelete.length === 0 || !(isShared || hasUnlistedBase)) return toDelete;
    // A listing from before the commit would miss a delta that another job saved during a long upload.
    return this.planFrom(await store.list(this.call, { version, maxPages }), saved, false).toDelete;
  }

  private planFrom(listing: StoredEntry[], { written, bases, damaged }: SavedEntries, isPartial: boolean): PrunePlan {
    const { context, keep } = this.options;
    const now = context.now();
    // The listing may lag, or be from before the commit, so the save's own entries are added to it.
    const own = [...written, ...bases].map((address): StoredEntry => ({ ...address, size: 0, lastUsed: now }));
    const ownGenerations = new Set(own.map(({ name }) => name.generation));
    const others = listing.filter(({ name }) => !ownGenerations.has(name.generation));
    const families = new Set(written.map(scopedFamilyOf));
    const keys = new Set(written.map(scopedKeyOf));
    const isSpareInFamily = (entry: StoredEntry): boolean =>
      families.has(scopedFamilyOf(entry)) && (keep !== undefined || now - entry.lastUsed > gracePeriod);
    const isReplaceable = (entry: StoredEntry): boolean =>
      (isSpareInFamily(entry) || keys.has(scopedKeyOf(entry))) && !ownGenerations.has(entry.name.generation);
    const reasonToKeep = (entry: StoredEntry) => (isReplaceable(entry) ? undefined : 'current');
    const isDefault = onBranches([context.defaultBranch]);
    return planPrune([...own, ...others], { keep }, { now, isPartial, damaged, isDefault, reasonToKeep });
  }

  /** The words are the same for every cache, so that a step shows them once. */
  private noticesOf(error: unknown): string[] {
    const { keep, location } = this.options;
    // Most jobs may not delete, and a user who did not ask for deleting has nothing to fix.
    if (keep === undefined) return [];
    const isRefusal = errorKindOf(error) === 'denied' || error instanceof ConfigurationError;
    if (!isRefusal) return [`Older entries are left for "prune", as ${messageOf(error).replace(/\.$/, '')}.`];
    const lack =
      location.kind === 'github' ? '"keep" needs a token with the permission "actions: write"' : messageOf(error);
    return [`Older entries are not deleted: ${lack}. Grant that, or set "keep" to all and leave them to "prune".`];
  }
}
