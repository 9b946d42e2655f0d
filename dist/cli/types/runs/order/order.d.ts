/**
 * Which of two runs is the newer, and which may still pass. `plan`, `turn` and `approve` ask here on both platforms.
 *
 * The run that arrived later is the newer one, unless the other's commit descends from its own in the same line of
 * commits. So a slow or repeated run of an old commit is never the newer. No date and no run's number has a say.
 */
import type { Runner } from '../queue/document.ts';
export interface Run extends Runner {
    /** Rises with each arrival. */
    place: number;
    /** The places of earlier arrivals whose commits descend from this one's. */
    behind: number[];
    state: 'asking' | 'passed' | 'ended';
    /** In `superseded` a newer run ends this one by arriving. In `queued` it has to have passed. */
    mode: 'queued' | 'superseded';
    /** With `run`, as for a rollback, only a later arrival in the mode `superseded` ends this one. */
    stale: 'skip' | 'run';
}
/** Whether a later arrival ends the runs of the whole group, or only those of its own branch. */
export type Reach = 'group' | 'branch';
export interface Standing<R> {
    /** The newer run that keeps this one from passing. */
    successor: R | undefined;
    /** An earlier arrival whose commit descends from this run's, whether or not that keeps this one from passing. */
    descendant: R | undefined;
    /** The runs that are still asking, and that this one keeps from passing. */
    replaced: R[];
}
/** Each tag is a lane of its own, but releases follow one another like the commits of a branch. */
export declare const lineOf: ({ lane }: Runner) => string;
/** Whether the two commits could overrule the order in which their runs arrived. */
export declare function areComparable(one: Runner, other: Runner): boolean;
export declare function isNewer(one: Run, other: Run): boolean;
/** Jobs of one build, such as a matrix's legs, are no rivals: giving way would cancel them all. */
export declare function isSameBuild(one: Runner, other: Runner): boolean;
/** `others` are in order of arrival. A run that may not pass replaces nobody. */
export declare function standingOf<R extends Run>(own: Run, others: readonly R[], reach?: Reach): Standing<R>;
