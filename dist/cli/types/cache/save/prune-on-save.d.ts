import type { Family } from '../../keys/identity.ts';
import type { PrunedOnSave } from '../../report/prune.ts';
import type { Address } from '../../stores/store.ts';
import { type Chain } from '../entry/chain.ts';
import type { Operation } from '../operation/operation.ts';
/** Deletes older entries once a save's own are stored, as `keep` and the default store's size limit demand. */
export declare class SavePruner {
    private readonly operation;
    private readonly damaged;
    private readonly cap;
    private readonly chains;
    private pruner;
    /** `damaged` are the generations of the entries that the save has found unusable so far. */
    constructor(operation: Operation, damaged: readonly string[]);
    /**
     * Called as an upload starts, so that the pruning code loads and lists the store meanwhile. `present` is what a
     * lookup of the new entry's key gave, and `failed` says that the new entry is only a fallback.
     */
    begin(family: Family, present: Address | undefined, failed: boolean): void;
    /** The chain's last entry has just been committed. */
    addSaved(chain: Chain): void;
    finish(): Promise<Partial<PrunedOnSave>>;
    /** Whether the new entry may replace any. A listing counts against the rate limit, so it is made only if so. */
    private mayReplace;
}
