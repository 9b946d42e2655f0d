import type { Selection } from '../../paths/selection.ts';
import { type Trailer } from '../format/trailer.ts';
/**
 * Runs a restore's checks on the bytes of a new entry, before they are stored. `bases` are the entries that it builds
 * on. Throws a `BadEntry` if a restore would refuse it.
 */
export declare function checkRestorable(entry: Trailer, bases: readonly Trailer[], selection: Selection): Promise<void>;
