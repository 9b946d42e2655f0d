/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, segments pile up by the
 * hundreds of megabytes, each costs fresh pages, and their weight sets off full collections of the whole heap.
 */
export declare function release({ buffer }: Uint8Array): void;
/** From this many items on, a tree's own description is most of the heap. */
export declare const manyItems = 200000;
/**
 * V8 lets a heap grow to four times what is live before it collects, which doubles the memory of a very large tree.
 * This holds for the rest of the process, so it is asked for only when such a tree is met.
 */
export declare function collectSooner(): void;
