import { Pool } from '../archive/pool.ts';
import type { Context } from '../context/context.ts';
import type { Identity } from '../keys/identity.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { Selection } from '../paths/selection.ts';
import { type Location } from '../stores/location.ts';
import type { Controls } from './controls.ts';
import type { Handover, Restored } from './handover.ts';
import { type Scopes } from './scopes.ts';
import { type Keyring } from './signing.ts';
/** One cache with everything worked out that needs no store. Making it is what finds wrong configuration. */
export interface Cache {
    settings: CacheSettings;
    context: Context;
    identity: Identity;
    selection: Selection;
    /** Entries are filed by this, so that equal keys on different paths never meet. */
    version: string;
    /** Where release 1.0.0 filed them, if that differs: it did not tell the folders of a clone apart. */
    formerVersion: string | undefined;
    /** The step's other caches that may cover some of the same paths, each with its version. */
    overlapping: ReadonlyMap<Selection, string>;
    /** What looks like a mistake in the options or on the machine, as whole sentences. */
    warnings: string[];
    scopes: Scopes;
    location: Location;
    namespace: string;
    localStore: string | undefined;
    keyring: Keyring | undefined;
    /** When this half of the job began, on the clock of `performance.now()`. `timeout` counts from here. */
    began: number;
    /** Set in a save that follows a restore. */
    restored: Restored | undefined;
}
export declare function prepareCaches(all: readonly CacheSettings[], context: Context, controls: Controls, handover?: Handover): Promise<Cache[]>;
/** Runs the caches side by side on one pool of threads. Those that overlap on disk go in turn, in the order given. */
export declare function sideBySide<T>(caches: readonly Cache[], { signal }: Controls, work: (cache: Cache, pool: Pool) => Promise<T>): Promise<T[]>;
