import { type Call } from '../../network/call.ts';
import { type Address, type Blob, type Inventory, type ListFilter, type PartialListing, type PrefixSearch, type Store, type StoredEntry, type Upload } from '../store.ts';
/** A store for each namespace that a directory holds. */
export declare function storesIn(path: string): Promise<DirectoryStore[]>;
/** One file for each entry, published by a rename. There are no locks, so none can go stale. */
export declare class DirectoryStore implements Store {
    /** What is left of the 255 bytes of a file's name. */
    readonly maxKeyLength = 170;
    readonly partBytes: number;
    readonly concurrency = 4;
    private readonly root;
    constructor(path: string, namespace: string);
    find(version: string, searches: readonly PrefixSearch[]): Promise<Address[]>;
    /** The file stays readable through its handle even if it is pruned meanwhile. */
    open(address: Address): Promise<Blob>;
    create(address: Address, createCall: Call): Promise<Upload>;
    list(call: Call, filter?: ListFilter): Promise<StoredEntry[]>;
    listFirstPage(): Promise<PartialListing>;
    inventory(call: Call): Promise<Inventory>;
    delete(entry: StoredEntry): Promise<void>;
    /** An entry's bytes never change, so its modification time is free to say when it was last used. */
    markUsed(address: Address): Promise<void>;
    close(): void;
    /** They lie three levels down: kind, name and version. */
    private scopeFolders;
    private pathOf;
}
