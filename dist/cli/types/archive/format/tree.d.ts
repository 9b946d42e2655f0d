import type { EntryIndex, Segment } from './entry-index.ts';
import { type Item } from './item.ts';
/** The files that an entry stands for once it is applied to its bases. A layer is the entry or one of those bases. */
export interface Tree<Layer> {
    /** Every file here has its size, its digest and a position in the stream of the layer that holds it. */
    items: Item[];
    layerOf(file: Item): Layer;
}
/** `layers` starts with a full entry, and each later one is a delta on all before it. */
export declare function treeOf<Layer extends {
    index: EntryIndex;
}>(layers: readonly Layer[]): Tree<Layer>;
/** The segments that hold a file's bytes: none for an empty one. */
export declare function segmentsOf({ position, size }: Item, segments: readonly Segment[]): Segment[];
export type SegmentRange = Pick<Segment, 'position' | 'rawLength'>;
/** The part of a file that lies in a segment: its `start` there, its `length`, and its `offset` in the file. */
export declare function overlap(file: Item, segment: SegmentRange): {
    start: number;
    length: number;
    offset: number;
};
