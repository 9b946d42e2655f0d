import { type Item } from './item.ts';
export interface Segment {
    /** Where its frame lies in the entry. */
    offset: number;
    length: number;
    /** Where its content lies in the tar stream. */
    position: number;
    rawLength: number;
    /** SHA-256 of the frame, in hex. */
    digest: string;
}
export interface EntryIndex {
    /** JSON about the entry, of which the archive knows nothing. */
    label: unknown;
    segments: Segment[];
    /** Files come in the order of their bytes. */
    items: Item[];
    /** Names in the base that a delta takes away. */
    removed: string[];
}
/** Values of one field lie together, which is what lets zstd shrink them. */
export declare function encodeIndex({ label, segments, items, removed }: EntryIndex): Buffer;
export declare function decodeIndex(bytes: Uint8Array): EntryIndex;
