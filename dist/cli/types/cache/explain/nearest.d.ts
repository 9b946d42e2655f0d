/** Chooses the entry that a cache came nearest to, and says why it is no hit. All of it is pure. */
import type { Identity } from '../../keys/identity.ts';
import type { Explanation } from '../../report/explanation.ts';
import { type Scope } from '../../stores/scope.ts';
import type { Sighting } from './sighting.ts';
export interface Asked {
    identity: Identity;
    /** In the order in which they are tried. */
    readable: readonly Scope[];
}
export declare const isReadable: (asked: Asked, sighting: Sighting) => boolean;
export declare function nearestOf<T extends Sighting>(asked: Asked, sightings: readonly T[]): T | undefined;
export declare function explanationOf(asked: Asked, nearest: Sighting | undefined, limit?: string): Explanation;
