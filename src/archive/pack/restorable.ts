import type { Selection } from '../../paths/selection.ts';
import { checkTrailer, type Trailer } from '../format/trailer.ts';
import { treeOf } from '../format/tree.ts';
import { partToRestore } from '../unpack/part-to-restore.ts';
import { resolveTargets } from '../unpack/targets.ts';

/**
 * Runs a restore's checks on a new entry, before it is stored. `bases` are the entries that it builds
 * on. Throws a `BadEntry` if a restore would refuse it.
 */
export async function checkRestorable(entry: Trailer, bases: readonly Trailer[], selection: Selection): Promise<void> {
  await checkTrailer(entry.bytes);
  const whole = treeOf([...bases, entry]);
  const { tree } = partToRestore(whole, selection, undefined);
  resolveTargets(tree.items, selection);
}
