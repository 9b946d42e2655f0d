import { type Store } from '../store.ts';
interface LocalLayer {
    path: string;
    maxBytes: number;
    /** Tells this store's entries from those of others that use the same directory. */
    origin: string;
    onWarning(warning: string): void;
}
/**
 * Keeps what passes to and from a store in a directory, and reads from there when it can. Only bytes are kept: every
 * lookup still goes to the store, and what is read locally is verified like anything else. `store` is spread, so it
 * must be a plain object, such as `openStore` gives.
 */
export declare function withLocalLayer(store: Store, { path, maxBytes, origin, onWarning }: LocalLayer): Store;
export {};
