import type { Snapshot } from '../archive/snapshot.ts';
import type { Address } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import type { Chain } from './chain.ts';
export interface SnapshotFile {
    snapshot: Snapshot;
    /** The entry's chain, with its indexes still to be decoded. */
    layers: {
        address: Address;
        trailer: Buffer;
    }[];
}
export declare function writeSnapshot(cache: Cache, chain: Chain, { lots, lotSize, claims, folders }: Snapshot): void;
export declare function readSnapshot(cache: Cache): SnapshotFile | undefined;
