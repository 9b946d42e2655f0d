import type { Context } from '../../context/context.ts';
import { type Call } from '../../network/call.ts';
import { type Scope } from '../scope.ts';
import { type Address, type Blob, type Glance, type Inventory, type Narrowing, type Paging, type Search, type Store, type Stored, type Upload } from '../store.ts';
export interface GitHubStoreOptions {
    namespace: string;
    token?: string | undefined;
    sparing?: boolean | undefined;
    uploadChunkSize?: number | undefined;
    onSecret?: ((secret: string) => void) | undefined;
}
/** GitHub's cache: the v2 service to find, read and write, and the REST API to list and delete. */
export declare class GitHubStore implements Store {
    /** What is left of the 512 characters of a key. */
    readonly keyRoom = 350;
    readonly partBytes: number;
    readonly concurrency: number;
    /** GitHub allows 180, and other jobs delete too. */
    readonly deletesPerMinute = 160;
    private readonly origin;
    private readonly temporaryFolder;
    private readonly http;
    private readonly service;
    private readonly keys;
    private readonly connect;
    private api;
    /** A lookup brings the entry's URL along, which spares `open` a request. */
    private readonly urls;
    constructor(context: Context, options: GitHubStoreOptions);
    find(version: string, searches: readonly Search[], call: Call): Promise<Address[]>;
    open(address: Address, call: Call): Promise<Blob>;
    create(address: Address, call: Call): Promise<Upload>;
    /** A reservation that is never finalized: of all the service's calls, only reserving is strongly consistent. */
    claim(scope: Scope, version: string, ticket: string, call: Call): Promise<boolean>;
    list(call: Call, only?: Narrowing, page?: Paging): Promise<Stored[]>;
    /** A reservation that was never finalized cannot be listed, and lapses by itself. */
    inventory(call: Call, page?: Paging): Promise<Inventory>;
    glance(call: Call): Promise<Glance>;
    /** By id: deleting by key would take the entries of other versions too. */
    delete({ id }: Stored, call: Call): Promise<void>;
    /** The service records each lookup and download by itself. */
    markUsed(address: Address, _own: boolean, call: Call): Promise<void>;
    close(): void;
    private rest;
    private locate;
}
