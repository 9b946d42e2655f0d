import type { EntryIndex, Segment } from './entry-index.ts';
import { BadEntry } from './errors.ts';
import { type Item, inBase } from './item.ts';

/** The files that an entry stands for once it is applied to its bases. A layer is the entry or one of those bases. */
export interface Tree<Layer> {
  /** Every file here has its size, its digest and a position in the stream of the layer that holds it. */
  items: Item[];
  layerOf(file: Item): Layer;
}

/** `layers` starts with a full entry, and each later one is a delta on all before it. */
export function treeOf<Layer extends { index: EntryIndex }>(layers: readonly Layer[]): Tree<Layer> {
  const [full, ...deltas] = layers as [Layer, ...Layer[]];
  if (full.index.removed.length > 0 || full.index.items.some((item) => item.position === inBase)) {
    throw new BadEntry('it refers to a base that it does not name');
  }
  const deltaOf = new Map<Item, Layer>();
  const layerOf = (file: Item): Layer => deltaOf.get(file) ?? full;
  if (deltas.every(({ index }) => index.items.length + index.removed.length === 0)) {
    return { items: full.index.items, layerOf };
  }
  // A delta names few of the items, and only those are worth a place in a map.
  const named = new Set(deltas.flatMap(({ index }) => [...index.removed, ...index.items.map(({ name }) => name)]));
  const items: (Item | undefined)[] = [...full.index.items];
  const positions = new Map<string, number>();
  full.index.items.forEach(({ name }, at) => {
    if (named.has(name)) positions.set(name, at);
  });
  const put = (item: Item): void => {
    const at = positions.get(item.name) ?? items.length;
    positions.set(item.name, at);
    items[at] = item;
  };
  for (const delta of deltas) {
    for (const name of delta.index.removed) {
      const at = positions.get(name);
      if (at !== undefined) items[at] = undefined;
      positions.delete(name);
    }
    for (const item of delta.index.items) {
      if (item.position !== inBase) {
        put(item);
        deltaOf.set(item, delta);
        continue;
      }
      const below = items[positions.get(item.name) ?? items.length];
      if (below?.kind !== 'file') throw new BadEntry('it refers to a file that its base does not have');
      const file = { ...below, mode: item.mode, seconds: item.seconds, nanos: item.nanos };
      put(file);
      if (deltaOf.has(below)) deltaOf.set(file, layerOf(below));
    }
  }
  return { items: items.filter((item) => item !== undefined), layerOf };
}

/** The segments that hold a file's bytes: none for an empty one. */
export function segmentsOf({ position, size }: Item, segments: readonly Segment[]): Segment[] {
  let low = 0;
  for (let high = segments.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((segments[middle] as Segment).position <= position) low = middle;
    else high = middle;
  }
  const found: Segment[] = [];
  for (let next = segments[low]; next && size > 0 && next.position < position + size; next = segments[++low]) {
    if (next.rawLength > 0) found.push(next);
  }
  return found;
}

export type SegmentRange = Pick<Segment, 'position' | 'rawLength'>;

/** The part of a file that lies in a segment: its `start` there, its `length`, and its `offset` in the file. */
export function overlap(file: Item, segment: SegmentRange): { start: number; length: number; offset: number } {
  const from = Math.max(file.position, segment.position);
  const to = Math.min(file.position + file.size, segment.position + segment.rawLength);
  return { start: from - segment.position, length: to - from, offset: from - file.position };
}
