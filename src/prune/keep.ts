/** The `keep` option: after a save, older entries of its family and scope go. It never fails, and is never long. */
import type { Context } from '../base/context.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { errorKindOf } from '../network/call.ts';
import type { PrunedOnSave, Removal } from '../report/prune.ts';
import { toListedEntry } from '../stores/browsing.ts';
import type { StoreLocation } from '../stores/location.ts';
import { buildIdOf, type Scope } from '../stores/naming/scope.ts';
import type { Address, OptionalCall, Store, StoredEntry } from '../stores/store.ts';
import { onBranches } from './authority.ts';
import { Deleter } from './carry-out.ts';
import { type PruneFacts, type PrunePlan, planPrune, scopedFamilyOf, scopedKeyOf, wantedFor } from './plan.ts';

export interface AfterSaveOptions {
  store: Store;
  location: StoreLocation;
  context: Context;
  scope: Scope;
  version: string;
  keep: number | undefined;
  signal: AbortSignal;
}

/** What a save has confirmed. */
export interface SavedEntries {
  written: Address[];
  /** What those rest on. */
  bases: Address[];
  /** The generations of entries that were found unusable. */
  damaged: readonly string[];
}

const maxPages = 10;
const maxDeletes = 20;
/** How long a job waits for it once its entry is stored. */
const allowedTime = 5000;

export function removalsOf(doomed: PrunePlan['toDelete'], gone: ReadonlySet<StoredEntry>): Removal[] {
  return doomed.filter(({ entry }) => gone.has(entry)).map(({ entry, cause }) => ({ ...toListedEntry(entry), cause }));
}

export class Keeper {
  private readonly keeping: AfterSaveOptions;
  private readonly expiry = new AbortController();
  private readonly call: OptionalCall;
  private readonly ownScope: Promise<StoredEntry[]>;

  /** Starts listing, so that the answer is there by the time that the upload ends. */
  constructor(keeping: AfterSaveOptions) {
    const { store, scope, version, signal } = keeping;
    this.keeping = keeping;
    this.call = { signal: AbortSignal.any([signal, this.expiry.signal]), optional: true };
    this.ownScope = store.list(this.call, { scope, version, maxPages });
    this.ownScope.catch(() => undefined);
  }

  async finish(saved: SavedEntries): Promise<PrunedOnSave> {
    const { store, context } = this.keeping;
    const deadline = performance.now() + allowedTime;
    const timer = setTimeout(() => this.expiry.abort(new Error('the store is slow to answer')), allowedTime);
    try {
      const doomed = await this.decide(saved);
      const deleter = new Deleter(store, this.call, { now: context.now, deadline });
      const pruned = removalsOf(doomed, await deleter.delete(doomed.slice(0, maxDeletes)));
      const trouble = deleter.trouble ?? `a save deletes no more than ${maxDeletes}`;
      return { pruned, notices: pruned.length < doomed.length ? this.noticesOf(trouble) : [] };
    } catch (error) {
      return { pruned: [], notices: this.noticesOf(error) };
    } finally {
      clearTimeout(timer);
    }
  }

  private async decide(saved: SavedEntries): Promise<PrunePlan['toDelete']> {
    const { store, scope, version } = this.keeping;
    const { toDelete: doomed, kept } = this.plan(await this.ownScope, saved, true);
    // Only a branch's entries are read from other scopes, and so can be their bases.
    const isShared = scope.kind === 'branch' && buildIdOf(scope) === undefined;
    const seen = new Set([...doomed, ...kept].map(({ entry }) => entry.name.generation));
    const lines = new Set(doomed.map(({ entry }) => scopedFamilyOf(entry)));
    const doubtful = kept.some(
      ({ entry }) => entry.name.base && !seen.has(entry.name.base) && lines.has(scopedFamilyOf(entry)),
    );
    if (doomed.length === 0 || !(isShared || doubtful)) return doomed;
    // Not ahead of the commit: a delta that another job saved during a long upload would be missed.
    return this.plan(await store.list(this.call, { version, maxPages }), saved, false).toDelete;
  }

  private plan(
    listing: readonly StoredEntry[],
    { written, bases, damaged }: SavedEntries,
    partial: boolean,
  ): PrunePlan {
    const { context, keep } = this.keeping;
    const now = context.now();
    // A listing may lag, or be from before the commit.
    const known = [...written, ...bases].map((address): StoredEntry => ({ ...address, size: 0, lastUsed: now }));
    const generations = new Set(known.map(({ name }) => name.generation));
    const lines = new Set(written.map(scopedFamilyOf));
    const keys = new Set(written.map(scopedKeyOf));
    const isSpareInFamily = (entry: StoredEntry): boolean =>
      lines.has(scopedFamilyOf(entry)) && (keep !== undefined || now - entry.lastUsed > wantedFor);
    const isReplaceable = (entry: StoredEntry): boolean =>
      (isSpareInFamily(entry) || keys.has(scopedKeyOf(entry))) && !generations.has(entry.name.generation);
    const knowledge: PruneFacts = {
      now,
      partial,
      damaged,
      isDefault: onBranches([context.defaultBranch]),
      reasonToKeep: (entry) => (isReplaceable(entry) ? undefined : 'current'),
    };
    return planPrune(
      [...known, ...listing.filter(({ name }) => !generations.has(name.generation))],
      { keep },
      knowledge,
    );
  }

  /** Most jobs may not delete, and a user who did not ask for deleting has nothing to mend. */
  private noticesOf(trouble: unknown): string[] {
    return this.keeping.keep === undefined ? [] : [this.noticeOf(trouble)];
  }

  /** The same words for every cache, so that a step shows them once. */
  private noticeOf(trouble: unknown): string {
    const isRefusal = errorKindOf(trouble) === 'denied' || trouble instanceof ConfigurationError;
    if (!isRefusal) return `Older entries are left for "prune", as ${messageOf(trouble).replace(/\.$/, '')}.`;
    const lack =
      this.keeping.location.kind === 'github'
        ? '"keep" needs a token with the permission "actions: write"'
        : messageOf(trouble);
    return `Older entries are not deleted: ${lack}. Grant that, or set "keep" to all and leave them to "prune".`;
  }
}
