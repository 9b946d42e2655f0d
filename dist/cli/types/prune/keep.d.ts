/** The `keep` option: after a save, deletes older entries of its family and scope. It never fails or takes long. */
import type { Context } from '../base/context.ts';
import type { PrunedOnSave } from '../report/prune.ts';
import type { StoreLocation } from '../stores/location.ts';
import { type Scope } from '../stores/naming/scope.ts';
import type { Address, Store } from '../stores/store.ts';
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
export declare class AfterSavePruner {
    private readonly options;
    private readonly timeout;
    private readonly call;
    private readonly ownScopeListing;
    /** Starts listing, so that the answer is there by the time that the upload ends. */
    constructor(options: AfterSaveOptions);
    finish(saved: SavedEntries): Promise<PrunedOnSave>;
    /** Plans from the listing of the save's own scope, and lists all scopes only if the others could change the plan. */
    private decide;
    private planFrom;
    /** The words are the same for every cache, so that a step shows them once. */
    private noticesOf;
}
export {};
