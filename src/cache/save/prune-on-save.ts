import type { Environment } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import type { Family } from '../../keys/identity.ts';
import { size } from '../../options/kinds.ts';
import type { AfterSavePruner } from '../../prune/keep.ts';
import type { PrunedOnSave } from '../../report/prune.ts';
import { foldKey } from '../../stores/naming/names.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { type Chain, topOf } from '../entry/chain.ts';
import type { Operation } from '../operation/operation.ts';

/** Deletes older entries once a save's own are stored, as `keep` and the default store's size limit demand. */
export class SavePruner {
  private readonly operation: Operation;
  private readonly damaged: readonly string[];
  private readonly cap: { path: string; maxSize: number } | undefined;
  private readonly chains: Chain[] = [];
  private pruner: Promise<AfterSavePruner> | undefined;

  /** `damaged` are the generations of the entries that the save has found unusable so far. */
  constructor(operation: Operation, damaged: readonly string[]) {
    const { location, context } = operation.cache;
    this.operation = operation;
    this.damaged = damaged;
    const isCapped = location.kind === 'directory' && location.isDefault;
    this.cap = isCapped ? { path: location.path, maxSize: defaultStoreMaxSize(context.env) } : undefined;
  }

  /**
   * Called as an upload starts, so that the pruning code loads and lists the store meanwhile. `present` is what a
   * lookup of the new entry's key gave, and `failed` says that the new entry is only a fallback.
   */
  begin(family: Family, present: Address | undefined, failed: boolean): void {
    const { cache, call } = this.operation;
    const { location, context, scopes, version } = cache;
    const { keep } = cache.settings;
    if (keep === 'all' || this.pruner || !this.mayReplace(family, present, failed)) return;
    this.pruner = Promise.all([import('../../prune/keep.ts'), this.operation.session.store()]).then(
      ([{ AfterSavePruner }, store]) =>
        new AfterSavePruner({ store, location, context, scope: scopes.own, version, keep, signal: call.signal }),
    );
    this.pruner.catch(() => undefined);
  }

  /** The chain's last entry has just been committed. */
  addSaved(chain: Chain): void {
    this.chains.push(chain);
  }

  async finish(): Promise<Partial<PrunedOnSave>> {
    const { operation, damaged } = this;
    const { cache, call, meter } = operation;
    if (this.chains.length === 0) return {};
    const written = this.chains.map((chain) => topOf(chain).address);
    const all = new Map(this.chains.flat().map(({ address }) => [address.name.generation, address]));
    const bases = [...all.values()].filter((address) => !written.includes(address));
    const results = [await (await this.pruner)?.finish({ written, bases, damaged })];
    if (this.cap) {
      const { capStore } = await import('../../prune/cap.ts');
      const save = { added: meter.figures.bytesTransferred, generations: [...all.keys()] };
      results.push(await capStore({ ...this.cap, ...save, context: cache.context, signal: call.signal }));
    }
    return {
      pruned: results.flatMap((result) => result?.pruned ?? []),
      notices: results.flatMap((result) => result?.notices ?? []),
    };
  }

  /** Whether the new entry may replace any. A listing counts against the rate limit, so it is made only if so. */
  private mayReplace({ familyPrefix }: Family, present: Address | undefined, failed: boolean): boolean {
    const { scopes, restored, identity, settings } = this.operation.cache;
    // A good entry of another scope hides any of a failed job in this one.
    if (present && (failed || sameScope(present.scope, scopes.own))) return true;
    if (familyPrefix === undefined) return false;
    const wasLookedFor = identity.restoreKeys.some((prefix) => foldKey(familyPrefix).startsWith(foldKey(prefix)));
    const isKnownEmpty = wasLookedFor && restored?.status === 'miss' && this.damaged.length === 0;
    return !isKnownEmpty || settings.keep !== undefined;
  }
}

/** How much the default directory store may hold. A variable sets it, because all of a machine's projects share it. */
function defaultStoreMaxSize(env: Environment): number {
  return size({ min: '1KB', max: '1000TB' }).parse(env.PITLANE_STORE_MAX_SIZE?.trim() || '10GiB', (problem) => {
    throw new ConfigurationError(`PITLANE_STORE_MAX_SIZE ${problem}`);
  });
}
