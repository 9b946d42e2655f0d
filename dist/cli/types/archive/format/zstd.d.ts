export type CompressionLevel = number | 'none';
/** The most that a frame of `length` bytes can take. */
export declare function frameBound(length: number): number;
/** Makes and reads single zstd frames that state their content's size. */
export declare class Codec {
    private static loaded;
    private readonly engine;
    private constructor();
    static load(): Promise<Codec>;
    compress(bytes: Uint8Array, level: CompressionLevel): Uint8Array;
    /** The length is checked before, to bound memory, and after, because Node 24.19 accepts a frame that is cut short. */
    decompress(frame: Uint8Array, length: number): Uint8Array;
    /**
     * Whether a sample shrinks so little that level 1 will do. Above level 3, that holds only for data that does not
     * shrink. At lower levels it also holds for the likes of machine code: slow to compress, and 7% larger at level 1.
     */
    private resistsCompression;
}
