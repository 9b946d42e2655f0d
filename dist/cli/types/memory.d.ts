/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, segments pile up by the
 * hundreds of megabytes, each costs fresh pages, and their weight sets off full collections of the whole heap.
 */
export declare function release({ buffer }: Uint8Array): void;
