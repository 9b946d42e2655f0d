export type Level = number | 'none';
/** The most that a frame of `length` bytes can take. */
export declare function frameBound(length: number): number;
/** Makes and reads single zstd frames that state their content's size. */
export declare class Codec {
    private static loaded;
    private readonly engine;
    private constructor();
    static load(): Promise<Codec>;
    compress(bytes: Uint8Array, level: Level): Uint8Array;
    /** The length is checked before, to bound memory, and after, because Node 24.19 accepts a frame that is cut short. */
    decompress(frame: Uint8Array, length: number): Uint8Array;
    /**
     * Whoever asks for a high level wants every byte, and only what does not shrink at all is spared. At the quick levels,
     * so is what shrinks little, such as machine code: it takes the most time, and level 1 leaves it about 7% larger.
     */
    private resistsCompression;
}
