import type { Place } from './layout.ts';
import { type Staging } from './staging.ts';
/** A place that is built in a staging folder and whose parent is not: one rename brings all below it. */
export interface Move {
    place: Place;
    staging: Staging;
}
/**
 * Synchronous from end to end, so that no signal and no other cache of this process can come between two renames.
 * Says whether every folder went in whole, and so holds nothing but what was staged.
 */
export declare function commit(moves: readonly Move[]): boolean;
