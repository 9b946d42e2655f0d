import type { Context } from '../../base/context.ts';
import { type Call } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import { type Scope } from '../naming/scope.ts';
import { type Address, type Blob, type Inventory, type ListFilter, type PartialListing, type PrefixSearch, type Store, type StoredEntry, type StoreOptions, type Upload } from '../store.ts';
/** GitHub's cache: the v2 service to find, read and write, and the REST API to list and delete. */
export declare class GitHubStore implements Store {
    /** What is left of the 512 characters of a key. */
    readonly maxKeyLength = 350;
    readonly partBytes: number;
    readonly concurrency: number;
    /** GitHub allows 180, and other jobs delete too. */
    readonly deletesPerMinute = 160;
    private readonly origin;
    private readonly temporaryFolder;
    private readonly http;
    private readonly service;
    private readonly keys;
    /** Made on first need, as a run that only restores and saves may have no token. */
    private readonly restClient;
    private client;
    /** A lookup brings the entry's URL along, which spares `open` a request. */
    private readonly urls;
    constructor(context: Context, options: StoreOptions);
    find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]>;
    open(address: Address, call: Call): Promise<Blob>;
    create(address: Address, call: Call): Promise<Upload>;
    /** A claim is a reservation that is never finalized, because only reserving is strongly consistent. */
    claim(scope: Scope, version: string, id: string, call: Call): Promise<boolean>;
    list(call: Call, filter?: ListFilter, send?: Sender): Promise<StoredEntry[]>;
    /** A reservation that was never finalized cannot be listed, and lapses by itself. */
    inventory(call: Call, send?: Sender): Promise<Inventory>;
    listFirstPage(call: Call): Promise<PartialListing>;
    /** Deletes by id, because deleting by key would take the entries of other versions too. */
    delete({ id }: StoredEntry, call: Call): Promise<void>;
    /** The service records each lookup and download by itself. */
    markUsed(address: Address, _mayWrite: boolean, call: Call): Promise<void>;
    close(): void;
    /**
     * A base's whole name is known only once its delta has been read. It mostly has the same key and scope, so a guess
     * fetches its URL in that time. If the guess is wrong, late or fails, the base is looked up as usual.
     */
    private lookUpBaseAhead;
    private lookUpUrl;
}
