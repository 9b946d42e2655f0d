export type CompressionLevel = number | 'none';
/** The most that a frame of `length` bytes can take. */
export declare function frameBound(length: number): number;
/** A zero leaves the parameter to zstd. */
export interface ZstdParameters {
    level: number;
    windowLog: number;
    hashLog: number;
    minMatch: number;
}
/**
 * The window spans a whole segment, which finds the copies that dependency trees are full of. The quick levels spend
 * some of that gain on speed: level 3 skips the shortest matches, and level 1 gets a table to suit the window.
 */
export declare function parametersFor(level: number): ZstdParameters;
/**
 * Level 1 will do for a segment if a sample of it keeps more than this share of its size. Above level 3, that holds
 * only for data that does not shrink. At lower levels it also holds for the likes of machine code: slow to compress,
 * and 7% larger at level 1.
 */
export declare function resistantRatio(level: number): number;
/** Roughly what a thread needs for zstd's tables. */
export declare function compressorBytes(level: CompressionLevel): number;
/** Makes and reads single zstd frames that state their content's size. */
export declare class Codec {
    private static loaded;
    private readonly engine;
    private constructor();
    static load(): Promise<Codec>;
    compress(bytes: Uint8Array, level: CompressionLevel): Uint8Array;
    /** The length is checked before, to bound memory, and after, because Node 24.19 accepts a frame that is cut short. */
    decompress(frame: Uint8Array, length: number): Uint8Array;
    private resistsCompression;
}
