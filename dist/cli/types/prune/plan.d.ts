/** Decides what goes. Pure: it is given a listing, what is known of each scope, a policy and the time. */
import type { Cause, Ground } from '../report/prune.ts';
import type { Address, Stored } from '../stores/store.ts';
export interface Policy {
    /** Entries left of each family and scope. Absent means that only those go that no run is likely to ask for. */
    keep?: number | 'all' | undefined;
    /** In milliseconds since the last use. */
    maxAge?: number | undefined;
    maxSize?: number | undefined;
    /** Whether `maxSize` may in the end take the default branch's newest too, as a disk's limit has to. */
    hardSize?: boolean;
}
declare const goneScopes: readonly ['closed-pull-request', 'deleted-branch', 'deleted-tag', 'merge-queue', 'finished-build'];
/** A cause that lies in what the platform says of a scope, and in no option. */
export type Gone = (typeof goneScopes)[number];
export declare function isGone(word: Cause | Standing): word is Gone;
/** `ageing` is a build's scope that may still be wanted, though nothing shows that the build goes on. */
export type Standing = 'live' | 'unknown' | 'ageing' | Gone;
export interface Knowledge {
    now: number;
    isDefault(entry: Stored): boolean;
    standingOf?(entry: Stored): Standing;
    /** Why an entry has to stay although there is this cause to delete it. */
    shieldOf?(entry: Stored, cause: Cause): Ground | undefined;
    /** The generations of entries that were found unusable. */
    damaged?: readonly string[];
    /** The listing leaves scopes out, so that a base which is not in it may well exist. */
    partial?: boolean;
}
export interface Plan {
    /** Each comes before what it rests on. */
    doomed: {
        entry: Stored;
        cause: Cause;
    }[];
    kept: {
        entry: Stored;
        ground: Ground;
    }[];
}
/** How long a run may still ask for an entry: enough for a re-run, or for an approval over a weekend. */
export declare const wantedFor: number;
/** Equal for the entries of one family in one scope. */
export declare function lineOf(entry: Address): string;
/** Equal for the entries under one key in one scope, of which a lookup takes only the newest. */
export declare function keyLineOf(entry: Address): string;
export declare function plan(entries: readonly Stored[], policy: Policy, knowledge: Knowledge): Plan;
export {};
