/** The `keep` option: after a save, older entries of its family and scope go. It never fails, and is never long. */
import type { Context } from '../context/context.ts';
import type { Removal, Tidying } from '../report/prune.ts';
import type { Location } from '../stores/location.ts';
import { type Scope } from '../stores/scope.ts';
import type { Address, Store, Stored } from '../stores/store.ts';
import { type Plan } from './plan.ts';
export interface Keeping {
    store: Store;
    location: Location;
    context: Context;
    scope: Scope;
    version: string;
    keep: number | undefined;
    signal: AbortSignal;
}
/** What a save has confirmed. */
export interface Saved {
    written: Address[];
    /** What those rest on. */
    bases: Address[];
    /** The generations of entries that were found unusable. */
    damaged: readonly string[];
}
export declare function removalsOf(doomed: Plan['doomed'], gone: ReadonlySet<Stored>): Removal[];
export declare class Keeper {
    private readonly keeping;
    private readonly expiry;
    private readonly call;
    private readonly ownScope;
    /** Starts listing, so that the answer is there by the time that the upload ends. */
    constructor(keeping: Keeping);
    finish(saved: Saved): Promise<Tidying>;
    private decide;
    private plan;
    /** Most jobs may not delete, and a user who did not ask for deleting has nothing to mend. */
    private noticesOf;
    /** The same words for every cache, so that a step shows them once. */
    private noticeOf;
}
