import type { Selection } from '../paths/selection.ts';
import { type Trailer } from './trailer.ts';
/**
 * Does with a new entry all that a restore does before it touches the disk, starting from the bytes that will be stored.
 * `bases` are what it rests on. Throws a `BadEntry` if a restore would refuse it.
 */
export declare function checkRestorable(entry: Trailer, bases: readonly Trailer[], selection: Selection): Promise<void>;
