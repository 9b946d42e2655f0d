/** Decides which entries to delete. It is pure: it is given a listing, a policy, the time and each scope's state. */
import type { Cause, Ground } from '../report/prune.ts';
import type { Address, StoredEntry } from '../stores/store.ts';
export interface PrunePolicy {
    /** How many entries to keep of each family in each scope. Without it, only those go that no run is likely to want. */
    keep?: number | 'all' | undefined;
    /** In milliseconds since the last use. */
    maxAge?: number | undefined;
    maxSize?: number | undefined;
    /** Whether even the default branch's newest entries may be deleted to meet `maxSize`, as on a full disk. */
    isHardLimit?: boolean;
}
declare const goneStates: readonly ['closed-pull-request', 'deleted-branch', 'deleted-tag', 'merge-queue', 'finished-build'];
type GoneState = (typeof goneStates)[number];
/** `ageing` is the state of a build's scope that may still be wanted, although the build is not known to be running. */
export type ScopeState = 'live' | 'unknown' | 'ageing' | GoneState;
/** Whether the platform says that the scope is gone. Such a cause for deleting does not depend on any option. */
export declare function isGone(state: Cause | ScopeState): state is GoneState;
/** Says why an entry has to stay although there is this cause to delete it. */
export type ReasonToKeep = (entry: StoredEntry, cause: Cause) => Ground | undefined;
export interface PruneFacts {
    now: number;
    /** Whether an entry is on the default branch. */
    isDefault(entry: StoredEntry): boolean;
    scopeStateOf?(entry: StoredEntry): ScopeState;
    reasonToKeep?: ReasonToKeep;
    /** The generations of entries that were found unusable. */
    damaged?: readonly string[];
    /** The listing leaves some scopes out, so a base that is not in it may still exist. */
    isPartial?: boolean;
}
export type PlannedDelete = {
    entry: StoredEntry;
    cause: Cause;
};
export interface PrunePlan {
    /** Each entry comes before its base. */
    toDelete: PlannedDelete[];
    kept: {
        entry: StoredEntry;
        ground: Ground;
    }[];
}
/** How long after its last use a run may still want an entry: enough for a re-run, or an approval over a weekend. */
export declare const gracePeriod: number;
/** Equal for the entries of one family in one scope. */
export declare const scopedFamilyOf: (entry: Address) => string;
/** Equal for the entries under one key in one scope, of which a lookup takes only the newest. */
export declare const scopedKeyOf: (entry: Address) => string;
export declare function planPrune(entries: readonly StoredEntry[], policy: PrunePolicy, facts: PruneFacts): PrunePlan;
export {};
