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
    /** JSON that describes the entry. The archive stores it without reading it. */
    label: unknown;
    segments: Segment[];
    /** Files come in the order of their bytes. */
    items: Item[];
    /** Names in the base that a delta takes away. */
    removed: string[];
}
/** Where the next segment would start, in the entry and in the tar stream. */
export declare function endOf(segments: readonly Segment[]): Pick<Segment, 'offset' | 'position'>;
/** Values of one field lie together, which is what lets zstd shrink them. */
export declare function encodeIndex({ label, segments, items, removed }: EntryIndex): Buffer;
export declare function decodeIndex(bytes: Uint8Array): EntryIndex;
/** Throws where `decodeIndex` would, in a fraction of its time and memory. */
export declare function checkIndex(bytes: Uint8Array): void;
