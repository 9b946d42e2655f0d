/** Calls `make` on first need, and never again. */
export declare function lazily<T>(make: () => T): () => T;
