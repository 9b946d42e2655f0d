import type { Store } from './store.ts';
export interface LocalLayer {
    path: string;
    maxBytes: number;
    /** Tells this store's entries from those of others that use the same directory. */
    origin: string;
    onWarning(warning: string): void;
}
/**
 * Keeps what passes to and from a store in a directory, and reads from there when it can. Only bytes are kept: every
 * lookup still goes to the store, and what is read locally is verified like anything else. `store` is a plain object.
 */
export declare function withLocalLayer(store: Store, { path, maxBytes, origin, onWarning }: LocalLayer): Store;
