import { type Archive } from './archive.ts';
import type { Segment } from './entry-index.ts';
import { type Level } from './zstd.ts';
export type Chunks = AsyncIterable<Uint8Array | string>;
export type Write = (bytes: Uint8Array) => Promise<void>;
/** Each piece is valid until the next is asked for. */
export declare function piecesOf(source: Chunks, signal: AbortSignal): AsyncGenerator<Uint8Array>;
interface Terms {
    signal: AbortSignal;
    write: Write;
    advance(files: number, bytes: number): void;
}
export declare function packStream(source: Chunks, level: Level, { signal, write, advance }: Terms): Promise<Segment[]>;
/** Writes the segments in order, each only after its digest has held. `write` then owns the bytes. */
export declare function unpackStream({ index, source }: Archive, { signal, write, advance }: Terms): Promise<void>;
export {};
