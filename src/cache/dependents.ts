/** What rests on what, as a listing shows it. */
import { newestFirst } from '../stores/names.ts';
import type { Stored } from '../stores/store.ts';

/** These entries, and every one in `listing` that rests on one of them, directly or not. */
export function withDependents(entries: readonly Stored[], listing: readonly Stored[]): Set<Stored> {
  const byBase = new Map<string, Stored[]>();
  for (const entry of listing) {
    const siblings = byBase.get(entry.name.base) ?? [];
    siblings.push(entry);
    byBase.set(entry.name.base, siblings);
  }
  const result = new Set(entries);
  // A set's iterator goes on to what is added meanwhile.
  for (const { name } of result) for (const dependent of byBase.get(name.generation) ?? []) result.add(dependent);
  return result;
}

/** Each before what it rests on, and otherwise the oldest first, so that stopping halfway breaks and outdates nothing. */
export function inOrderOfDeleting(entries: ReadonlySet<Stored>): Stored[] {
  const byGeneration = new Map([...entries].map((entry) => [entry.name.generation, entry]));
  const depthOf = ({ name }: Stored): number => {
    const base = byGeneration.get(name.base);
    if (!base) return 0;
    // Only an alias can rest on a delta, so no chain is longer than this.
    return byGeneration.has(base.name.base) ? 2 : 1;
  };
  return [...entries].sort((a, b) => depthOf(b) - depthOf(a) || newestFirst(b, a));
}
