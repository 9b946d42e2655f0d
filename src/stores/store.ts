import { type Call, ServiceError } from '../network/call.ts';
import type { EntryName } from './naming/names.ts';
import { type Scope, sameScope } from './naming/scope.ts';

/** All that it takes to find one entry in a store's namespace. */
export interface Address {
  scope: Scope;
  /** A digest of the format and the path patterns, as 16 hex digits. */
  version: string;
  name: EntryName;
}

/** An entry as a listing shows it. */
export interface StoredEntry extends Address {
  size: number;
  /** In milliseconds since the epoch. */
  lastUsed: number;
  /** The store's own handle for it, where the address is not enough. */
  id?: number;
  /**
   * Only in an inventory, for what shares the store's quota: another tool's entry, or one that belongs to another
   * namespace. Its name is made up from what the store tells of it.
   */
  outsider?: 'foreign' | 'other-namespace';
}

/** A part of a listing, for a task that has to be quick. */
export interface ListFilter {
  version: string;
  scope?: Scope;
  /** A listing that takes more fails. */
  maxPages: number;
}

/** What an upload that never ended, or an entry that is gone, has left behind. */
export interface Leftover {
  /** 0 where the store does not tell. */
  size: number;
  clear(call: Call): Promise<void>;
}

export interface Inventory {
  entries: StoredEntry[];
  leftovers: Leftover[];
  /** What could not be looked at, as whole sentences. */
  warnings: string[];
}

/** Called around each request of a listing. */
export type Paging = <T>(request: (call: Call) => Promise<T>) => Promise<T>;

export interface OptionalCall extends Call {
  /** The work can be left for another time, so a request that fails is not repeated. */
  optional?: boolean;
}

/** The entries of one scope whose stored names start with `prefix`. */
export interface PrefixSearch {
  scope: Scope;
  prefix: string;
}

/** Some of a namespace's entries. */
export interface PartialListing {
  entries: Address[];
  /** Whether there are no others. */
  complete: boolean;
}

export interface ReadCall extends Call {
  /** What was read here before was wrong: go to the origin, and use no copy. */
  bypassCopies?: boolean | undefined;
}

/** An open entry. Any number of reads may run at once. */
export interface Blob {
  readonly size: number;
  /** Fills all of `into`, from the front, telling `call.moved` as bytes land. The range lies within the size. */
  read(offset: number, into: Uint8Array, call: ReadCall): Promise<void>;
  close(): Promise<void>;
}

export interface UploadPart {
  /** From 0. Every part but the last has the store's `partBytes`. */
  number: number;
  chunks: readonly Uint8Array[];
  /** Whether it is the whole entry, which most stores take in one request. */
  only: boolean;
}

/** An entry being written. Nobody can see it before all its bytes are there, and then everybody sees all of them. */
export interface Upload {
  /** Parts may be written at once, in any order, and again. */
  write(part: UploadPart, call: Call): Promise<void>;
  /** Called once every part is written. It may be called again after a failure. */
  commit(size: number, call: Call): Promise<void>;
  /** Frees what can be freed. Safe at any time before `commit` has succeeded. */
  abort(call: Call): Promise<void>;
}

/**
 * A few verbs on immutable blobs, within one namespace. Each makes one try and fails with a `ServiceError`; `withRetries`
 * adds the rest. None may rest on conditional writes: no two saves ever use the same name.
 */
export interface Store {
  /** How many characters of an escaped key fit in a name. */
  readonly maxKeyLength: number;
  readonly partBytes: number;
  /** How many ranges or parts are worth moving at once. */
  readonly concurrency: number;
  /** Set where deletes are rationed. They then go one at a time. */
  readonly deletesPerMinute?: number | undefined;
  /**
   * Matches in the order of the searches, and the newest first within each. A store may stop after any match: to hear
   * more, ask again without the searches that were answered.
   */
  find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]>;
  /** Fails as `missing` if the entry is gone. */
  open(address: Address, call: Call): Promise<Blob>;
  /** Fails as `taken` if the name cannot be used any more; a new generation then can. */
  create(address: Address, call: Call): Promise<Upload>;
  /** The entries of the namespace, in no order. */
  list(call: OptionalCall, only?: ListFilter, page?: Paging): Promise<StoredEntry[]>;
  /** All that takes up room. */
  inventory(call: Call, page?: Paging): Promise<Inventory>;
  /** As much of a listing as one request gives. It is never tried again, and marks nothing used. */
  listFirstPage(call: Call): Promise<PartialListing>;
  /** An entry that is already gone is no failure. */
  delete(entry: StoredEntry, call: OptionalCall): Promise<void>;
  /** Makes expiry count from now. `own` says that this run may write the entry's scope. */
  markUsed(address: Address, own: boolean, call: Call): Promise<void>;
  /** Where a duplicate upload is costly: true for the first to ask with this ticket, and false for the others. */
  claim?(scope: Scope, version: string, ticket: string, call: Call): Promise<boolean>;
  /** Ends connections. */
  close(): void | Promise<void>;
}

export const defaultPartBytes: number = 8 * 1024 * 1024;

export function matchesFilter({ scope, version }: Omit<Address, 'name'>, only: ListFilter | undefined): boolean {
  return !only || (version === only.version && (!only.scope || sameScope(scope, only.scope)));
}

export function tooManyPagesError({ maxPages }: ListFilter): ServiceError {
  return new ServiceError('permanent', `the store's listing has more than ${maxPages} pages`);
}
