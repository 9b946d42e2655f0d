/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, hundreds of megabytes of
 * segments pile up, each needs new memory pages, and together they trigger full collections of the heap.
 */
export declare function freeBuffer({ buffer }: Uint8Array): void;
/** From this many files and folders on, the list of them takes up most of the heap. */
export declare const largeTreeItems = 200000;
/**
 * V8 lets a heap grow to four times what is live before it collects, which doubles the memory of a very large tree.
 * This holds for the rest of the process, so it is asked for only when such a tree is met.
 */
export declare function limitHeapGrowth(): void;
