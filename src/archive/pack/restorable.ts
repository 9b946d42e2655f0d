import type { Selection } from '../../paths/selection.ts';
import { readTrailer, type Trailer } from '../format/trailer.ts';
import { treeOf } from '../format/tree.ts';
import { partToRestore } from '../unpack/part-to-restore.ts';
import { resolveTargets } from '../unpack/targets.ts';

/**
 * Does with a new entry all that a restore does before it touches the disk, starting from the bytes that will be stored.
 * `bases` are what it rests on. Throws a `BadEntry` if a restore would refuse it.
 */
export async function checkRestorable(entry: Trailer, bases: readonly Trailer[], selection: Selection): Promise<void> {
  const whole = treeOf([...bases, await readTrailer(entry.bytes)]);
  const { tree } = partToRestore(whole, selection, undefined);
  resolveTargets(tree.items, selection);
}
