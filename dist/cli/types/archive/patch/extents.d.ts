/** A patched file is a list of extents. docs/reference/format.md describes how an index holds them. */
import { type ColumnReader, type ColumnWriter } from '../format/columns.ts';
declare const extentSources: readonly ['own', 'base', 'zeros'];
/** A range of a patched file. Each starts where the one before it ends, and none crosses into the file's next piece. */
export interface Extent {
    /** Whether its bytes are in the delta's own tar stream, in the base's, or in neither because they are all zeros. */
    source: (typeof extentSources)[number];
    /** Where it starts in the file. */
    offset: number;
    length: number;
    /** Where its bytes start in the base's stream. Zero for the other sources: own bytes simply follow one another. */
    position: number;
}
/** How to build a file from a base, and the digest of the result. */
export interface Patch {
    extents: readonly Extent[];
    digest: string;
}
/** Adds up the extents from one source, or all of them. */
export declare function totalLength(extents: readonly Extent[], source?: Extent['source']): number;
/** Writes nothing if no file is patched, which leaves the index in format 1. */
export declare function encodeExtents(out: ColumnWriter, patches: readonly (readonly Extent[])[]): void;
/** Gives the extents of each patched file. Whether the base has the bytes that they name is checked with the base. */
export declare function decodeExtents(input: ColumnReader, fileCount: number): Extent[][];
export {};
