/**
 * The contract between the cache and the place where its entries live. To a store, an entry is just bytes under an
 * `Address`, written once and never changed. Keys, fallbacks, compression and checksums are the caller's business.
 * docs/architecture.md lists the steps to add a store.
 */
import { type Call, ServiceError } from '../network/call.ts';
import type { RetryPolicy, Sender } from '../network/retry.ts';
import type { EntryName } from './naming/names.ts';
import { type Scope } from './naming/scope.ts';
/**
 * The entries of one namespace (usually one repository). Methods may be called concurrently. A store needs neither
 * locks nor conditional writes, because no two saves ever use the same name.
 *
 * Each method tries once, and fails with a `ServiceError` whose `kind` says whether another try could help. open.ts
 * adds the retries. It also aborts `call.signal` if a request seems to hang, so slow work must call `call.onBytes`.
 */
export interface Store {
    /** How many characters of an escaped key fit in a name. Longer keys are shortened before the store sees them. */
    readonly maxKeyLength: number;
    /** The size of the parts that an upload is cut into. `defaultPartBytes` suits most stores. */
    readonly partBytes: number;
    /** How many ranges or parts are worth transferring at once. See `concurrencyFor`. */
    readonly concurrency: number;
    /** Set if the service limits the rate of deletes. They are then sent one at a time. */
    readonly deletesPerMinute?: number | undefined;
    /**
     * Gives the matches in the order of the searches, and within each search the newest first (`newestFirst`). A store
     * may stop after any match. It gives every match that its requests did find, as explanations use them.
     * A caller that wants more asks again without the searches that were answered.
     */
    find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]>;
    /** Opens an entry for reading. Fails with `missingEntryError()` if it is gone. */
    open(address: Address, call: Call): Promise<Blob>;
    /** Starts a new entry. Fails as `taken` if the name cannot be used any more; the caller may then pick a new one. */
    create(address: Address, call: Call): Promise<Upload>;
    /** All entries that match the filter, in any order. Pass each request to `send`, which retries that one page. */
    list(call: OptionalCall, filter?: ListFilter, send?: Sender): Promise<StoredEntry[]>;
    /** Like `list`, but with everything else that takes up room. Pruning uses it. */
    inventory(call: Call, send?: Sender): Promise<Inventory>;
    /** As many entries as one quick request gives, to explain a miss. It is never retried, and marks nothing as used. */
    listFirstPage(call: Call): Promise<PartialListing>;
    /** Succeeds too if the entry is already gone. */
    delete(entry: StoredEntry, call: OptionalCall): Promise<void>;
    /** Sets `lastUsed` to now, so that expiry starts again. `mayWrite` says that this run may write the entry's scope. */
    markUsed(address: Address, mayWrite: boolean, call: Call): Promise<void>;
    /**
     * Picks one of several jobs that are about to save the same entry, and so pass the same `id`: true for the first to
     * ask, and false for the others. Leave it out unless a duplicate upload is costly.
     */
    claim?(scope: Scope, version: string, id: string, call: Call): Promise<boolean>;
    /** Closes connections. */
    close(): void | Promise<void>;
}
/** What a store is given besides its location. Each kind of store takes what it needs. */
export interface StoreOptions {
    /** Keeps apart the projects that share a location. A store sees the entries of one namespace. */
    namespace: string;
    retryPolicy: RetryPolicy;
    /** For GitHub's REST API, which lists and deletes. */
    token?: string | undefined;
    /** Leaves the last of the token's hourly rate limit to other jobs. */
    sparing?: boolean | undefined;
    /** The size of an upload's parts on GitHub, in bytes. */
    uploadChunkSize?: number | undefined;
    /** Call it with each secret that the store learns, such as a URL's signature, so that logs can mask it. */
    onSecret?: ((secret: string) => void) | undefined;
    /** Call it, with a whole sentence, for a problem that the user should fix although the store goes on working. */
    onWarning?: ((warning: string) => void) | undefined;
}
/**
 * Identifies one entry within a namespace. A store with paths can keep it at
 * `folderNameFor(namespace)/scopeFolder(scope, version)/formatName(name)`. naming/ has those, and parsers for listings.
 */
export interface Address {
    /** The branch, tag or pull request that saved the entry. */
    scope: Scope;
    /** A digest of the cache's paths (see `Cache.version`), as 16 hex digits. Only entries of the same version can match. */
    version: string;
    /** The key, and what tells this save from others under the same key. */
    name: EntryName;
}
/** Matches the entries of one scope for which `formatName(name)` starts with `prefix`. */
export interface PrefixSearch {
    scope: Scope;
    prefix: string;
}
/** An entry that is open for reading. Any number of reads may run at once. */
export interface Blob {
    readonly size: number;
    /**
     * Fills all of `into` with the bytes from `offset` on, which lie within `size`. Fill it in order, and report to
     * `call.onBytes` only bytes that are in place: a retry resumes after them.
     */
    read(offset: number, into: Uint8Array, call: ReadCall): Promise<void>;
    close(): Promise<void>;
}
export interface ReadCall extends Call {
    /** An earlier read gave damaged bytes, so this one must come from the store itself, not from a buffer or a copy. */
    bypassCopies?: boolean | undefined;
}
/** An entry that is being written. It must appear atomically: nobody sees it before all of its bytes are there. */
export interface Upload {
    /** Parts may be written concurrently, in any order, and more than once. */
    write(part: UploadPart, call: Call): Promise<void>;
    /** Called once every part is written. If `call.isRetry` is set, an earlier try may already have succeeded. */
    commit(size: number, call: Call): Promise<void>;
    /** Discards what was written, as far as the store can. It may be called at any time before `commit` has succeeded. */
    abort(call: Call): Promise<void>;
}
export interface UploadPart {
    /** Counts from 0. Every part but the last is exactly `partBytes` long. */
    number: number;
    /** The memory is used for another part once the write has succeeded, unless `keepBytes` was called. */
    chunks: readonly Uint8Array[];
    /** Says that a try which was given up may still be reading `chunks`. */
    keepBytes?(): void;
    /** Whether this is the entry's only part. Most stores can then take it in a single request. */
    only: boolean;
}
export interface OptionalCall extends Call {
    /** The work can be left for another time, so a request that fails is not retried. A store itself can ignore this. */
    optional?: boolean;
}
/** An entry as a listing shows it. */
export interface StoredEntry extends Address {
    size: number;
    /** When it was last saved or marked as used, in milliseconds since the epoch. */
    lastUsed: number;
    /** The store's own handle, if `delete` needs more than the address. */
    id?: number;
    /**
     * Set only by `inventory`, on what shares the store's quota without being ours: an entry of another tool (`foreign`)
     * or of another namespace. The store makes up its `name` from what it knows.
     */
    outsider?: 'foreign' | 'other-namespace';
}
/** Limits a listing, for a task that has to be quick. Apply it with `matchesFilter`. */
export interface ListFilter {
    version: string;
    scope?: Scope;
    /** A listing that needs more pages fails with `tooManyPagesError`. */
    maxPages: number;
}
export interface PartialListing {
    entries: Address[];
    /** Whether these are all the entries of the namespace. */
    complete: boolean;
}
export interface Inventory {
    entries: StoredEntry[];
    leftovers: Leftover[];
    /** What could not be listed, as whole sentences. */
    warnings: string[];
}
/** Data that belongs to no entry, such as the parts of an abandoned upload. */
export interface Leftover {
    /** 0 if the store does not tell. */
    size: number;
    clear(call: Call): Promise<void>;
}
export declare const defaultPartBytes: number;
/** Keeps about 64 MiB under way, in 2 to 8 parts. */
export declare const concurrencyFor: (partBytes: number) => number;
export declare function matchesFilter({ scope, version }: Omit<Address, 'name'>, filter: ListFilter | undefined): boolean;
export declare const missingEntryError: () => ServiceError;
export declare function tooManyPagesError({ maxPages }: ListFilter): ServiceError;
