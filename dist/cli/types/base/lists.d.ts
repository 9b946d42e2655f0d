/** Cuts a list into parts of at most `size` elements. */
export declare function batchesOf<T>(list: readonly T[], size: number): T[][];
/** Like `Map.groupBy`, which Node 20 lacks. */
export declare function groupBy<T, Key>(list: Iterable<T>, keyOf: (element: T) => Key): Map<Key, T[]>;
