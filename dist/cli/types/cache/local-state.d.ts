/** Files in which a machine remembers something between steps. A failure to write one is never an error. */
import type { Cache } from './cache.ts';
/** Writes the file atomically, and says whether that worked. Deletes its siblings older than `keptFor` ms. */
export declare function writeState(file: string, parts: readonly Uint8Array[], keptFor: number): boolean;
export declare function noteDamage(cache: Cache, generation: string): void;
export declare function forgetDamage(cache: Cache, generation: string): void;
export declare function isKnownDamaged(cache: Cache, generation: string): boolean;
