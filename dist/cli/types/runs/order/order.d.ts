/**
 * Decides which of two runs is newer, and which may still pass, for `plan`, `turn` and `approve` on both platforms.
 *
 * The run that arrived later is the newer one, unless the other's commit descends from its own in the same history.
 * So a slow or repeated run of an old commit is never the newer. Dates and run numbers play no part.
 */
import type { RunInfo } from '../queue/document.ts';
export interface OrderedRun extends RunInfo {
    /** The run's position in order of arrival. */
    place: number;
    /** The places of earlier arrivals whose commits descend from this one's. */
    behind: number[];
    state: 'asking' | 'passed' | 'ended';
    /** In `superseded` a newer run ends this one by arriving. In `queued` it has to have passed. */
    mode: 'queued' | 'superseded';
    /** With `run`, as for a rollback, this run is ended only in the mode `superseded`, and only by a later arrival. */
    stale: 'skip' | 'run';
}
/** Whether a later arrival ends the runs of the whole group, or only those of its own branch. */
export type SupersedeScope = 'group' | 'branch';
export interface Ranking<R> {
    /** The newer run that keeps this one from passing. */
    successor: R | undefined;
    /** An earlier arrival whose commit descends from this run's, whether or not that keeps this one from passing. */
    descendant: R | undefined;
    /** The runs that are still asking, and that this one keeps from passing. */
    replaced: R[];
}
/** A commit is compared within its history: its lane, except that all tags share one, as releases form a series. */
export declare const historyOf: ({ lane }: RunInfo) => string;
/** Whether the two commits could overrule the order in which their runs arrived. */
export declare function areComparable(one: RunInfo, other: RunInfo): boolean;
export declare function isNewer(one: OrderedRun, other: OrderedRun): boolean;
/** Jobs of one build, such as a matrix's legs, never supersede each other, because that would cancel them all. */
export declare function isSameBuild(one: RunInfo, other: RunInfo): boolean;
/** `others` are in order of arrival. A run that may not pass replaces nobody. */
export declare function rankAmong<R extends OrderedRun>(own: OrderedRun, others: readonly R[], scope?: SupersedeScope): Ranking<R>;
