/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, hundreds of megabytes of
 * segments pile up, each needs new memory pages, and together they trigger full collections of the heap.
 */
export declare function freeBuffer({ buffer }: Uint8Array): void;
/** From this many files and folders on, V8's usual settings cost a tree much memory. */
export declare const largeTreeItems = 1000;
/** From this many on, the list of them takes up most of the heap. */
export declare const hugeTreeItems = 200000;
/** A front calls this. A program that uses the library keeps its own settings, except for a huge tree. */
export declare function allowHeapTuning(): void;
/**
 * Sets up V8's collector for a tree of this many items, for the rest of the process. It is not done at the start,
 * because any change of V8's flags makes Node compile its own modules anew.
 */
export declare function tuneHeapFor(items: number): void;
/**
 * Counts bytes that came from a socket and have been copied. Node allocates two buffers for each read, and V8 lets
 * more than 64 MB of those pile up, although collecting them takes a fraction of a millisecond.
 */
export declare function noteGarbage(bytes: number): void;
/** Gives the same number. V8 boxes one that comes from a Float64Array, unless it is shown to be a small integer. */
export declare function compact(value: number): number;
