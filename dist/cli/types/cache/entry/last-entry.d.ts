/**
 * The entry that this machine last restored or saved at a cache's paths. A snapshot file keeps its indexes and a stamp
 * of each file. That only saves time: if the snapshot is missing or damaged, the work goes on without it.
 */
import { type Item } from '../../archive/format/item.ts';
import { type Footer, type Trailer } from '../../archive/format/trailer.ts';
import { SnapshotComparison } from '../../archive/snapshot/comparison.ts';
import type { LocalSnapshot } from '../../archive/snapshot/snapshot.ts';
import type { WorkerPool } from '../../archive/workers/pool.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Chain } from './chain.ts';
/** Each answer is worked out once, when it is first asked for. */
export declare function lastEntryOf(cache: Cache, pool: WorkerPool, signal: AbortSignal): {
    address: () => Address | undefined;
    /** The address of the full entry at the bottom of its chain. */
    baseAddress: () => Address | undefined;
    chain: () => Promise<Chain>;
    items: () => Promise<Item[]>;
    /** The local copy of the index that has this footer, which then need not be downloaded. */
    trailerFor: (footer: Footer) => Promise<Trailer | undefined>;
    /** Which of the entry's files are still unchanged on disk. `undefined` without a usable snapshot. */
    comparison: () => Promise<SnapshotComparison | undefined>;
};
export declare function writeSnapshot(cache: Cache, chain: Chain, { batches, lotSize, stamps, folders }: LocalSnapshot): void;
