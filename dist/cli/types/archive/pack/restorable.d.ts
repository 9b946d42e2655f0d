import type { Selection } from '../../paths/selection.ts';
import { type Trailer } from '../format/trailer.ts';
/**
 * Runs a restore's checks on a new entry, before it is stored. `bases` are the entries that it builds
 * on. Throws a `BadEntry` if a restore would refuse it.
 */
export declare function checkRestorable(entry: Trailer, bases: readonly Trailer[], selection: Selection): Promise<void>;
