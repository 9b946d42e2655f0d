/** Two names of an entry that a file system takes for one would overwrite each other. */
import { foldName } from '../paths/spelling.ts';
import type { Place } from './layout.ts';

type Named = Pick<Place, 'base'> & { parent: unknown };

/** The names in one folder that differ only in case or in Unicode normalization. */
export function* lookAlikes<T extends Named>(places: readonly T[]): Generator<[T, T]> {
  // Of any such pair at least one name changes when it is folded, and most folders have no such name.
  const folders = new Map<unknown, Map<string, T[]>>();
  for (const { base, parent } of places) if (foldName(base) !== base) folders.set(parent, new Map());
  for (const place of places) {
    const names = folders.get(place.parent);
    if (!names) continue;
    const folded = foldName(place.base);
    const earlier = names.get(folded) ?? [];
    for (const other of earlier) yield [other, place];
    // A few are enough to find a collision by, and an entry could hold millions of spellings of one name.
    names.set(folded, [...earlier.slice(-3), place]);
  }
}
