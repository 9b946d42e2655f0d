import { Comparison } from '../archive/comparison.ts';
import type { Item } from '../archive/item.ts';
import type { Pool } from '../archive/pool.ts';
import { type Footer, type Trailer } from '../archive/trailer.ts';
import type { Address } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import type { Chain } from './chain.ts';
/** What a cache's snapshot tells. Each answer is worked out when it is first asked for, and once. */
export interface Recollection {
    /** Of the entry that this machine last restored or saved at these paths. */
    address(): Address | undefined;
    /** Of the full entry under that. */
    baseAddress(): Address | undefined;
    chain(): Promise<Chain>;
    items(): Promise<Item[]>;
    /** Spares fetching an index. */
    trailerFor(footer: Footer): Promise<Trailer | undefined>;
    /** How much of the tree is still there, if any. */
    comparison(): Promise<Comparison | undefined>;
}
export declare function recollect(cache: Cache, pool: Pool, signal: AbortSignal): Recollection;
