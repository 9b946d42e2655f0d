import type { Family } from '../keys/identity.ts';
import type { Tidying } from '../report/prune.ts';
import type { Address } from '../stores/store.ts';
import { type Chain } from './chain.ts';
import type { Operation } from './operation.ts';
/** What a save does about other entries once its own are stored: `keep`, and the default store's cap. */
export declare class Tidier {
    private readonly operation;
    private readonly damaged;
    private readonly cap;
    private readonly chains;
    private keeper;
    /** `damaged` are the generations of the entries that the save has found unusable so far. */
    constructor(operation: Operation, damaged: readonly string[]);
    /**
     * Called as an upload starts, beside which the loading and the listing then go on. `present` is what a lookup of the
     * new entry's key gave, and `failed` says that the new entry is only a fallback.
     */
    begin(family: Family, present: Address | undefined, failed: boolean): void;
    /** The chain's last entry has just been committed. */
    confirm(chain: Chain): void;
    finish(): Promise<Partial<Tidying>>;
    /** A listing spends the repository's allowance of requests, so none is made where the lookups have shown enough. */
    private mayReplace;
}
