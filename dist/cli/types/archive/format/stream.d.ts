import { type Archive } from './archive.ts';
import { type Segment } from './entry-index.ts';
import { type CompressionLevel } from './zstd.ts';
export type Chunks = AsyncIterable<Uint8Array | string>;
export type WriteBytes = (bytes: Uint8Array) => Promise<void>;
/** Cuts the input into pieces of `segmentBytes`. They share one buffer, so each overwrites the one before. */
export declare function piecesOf(source: Chunks, signal: AbortSignal): AsyncGenerator<Uint8Array>;
interface StreamOptions {
    signal: AbortSignal;
    write: WriteBytes;
    advance(files: number, bytes: number): void;
}
export declare function packStream(source: Chunks, level: CompressionLevel, options: StreamOptions): Promise<Segment[]>;
/** Writes the segments in order, each only after its digest is checked. `write` then owns the bytes. */
export declare function unpackStream({ index, source }: Archive, options: StreamOptions): Promise<void>;
export {};
