import { type Archive } from '../archive/archive.ts';
import type { Footer, Trailer } from '../archive/trailer.ts';
import { type Call } from '../network/call.ts';
import type { KeyPart } from '../report/report.ts';
import type { Address, Store } from '../stores/store.ts';
import { type Keyring } from './signing.ts';
/** What an entry says about itself, in its index. */
export interface Label {
    /** Whole, and as it was written. */
    key: string;
    keyParts: KeyPart[];
    /** With `$NAME` for a variable. */
    paths: string[];
    /** Where in the clone it was saved. Absent in an entry of release 1.0.0, which may be another folder's or workflow's. */
    folder?: string;
    /** The commit of the run that saved it. */
    commit?: string;
    /** Set if some files could not be read. Its name then marks it as a failed job's does, as only a fallback. */
    incomplete?: boolean;
    /** The versions of the caches, saved in the same step, whose folders lie inside it and were left to them. */
    without?: string[];
    /** The entry that it rests on: where that is, as `folderOf` and `formatName` spell it, and its digest. */
    base?: {
        folder: string;
        name: string;
        digest: string;
    };
}
/** An entry whose index has been read. */
export interface Entry extends Archive {
    address: Address;
    label: Label;
}
/** Whether an error says that an entry is of no use, as opposed to the store or this machine being in trouble. */
export declare function isEntryFault(error: unknown): boolean;
export declare function readLabel(json: unknown): Label;
/** Opens entries of one store, as far as their signatures allow, and closes them all at the end. */
export declare class Reader {
    private readonly store;
    private readonly call;
    private readonly namespace;
    private readonly keyring;
    private readonly blobs;
    constructor(store: Store, call: Call, namespace: string, keyring: Keyring | undefined);
    /** `recall` may supply the index, which is then not fetched. */
    open(address: Address, recall?: (footer: Footer) => Promise<Trailer | undefined>): Promise<Entry>;
    close(): Promise<void>;
    private sourceOf;
}
