import type { EntryIndex } from '../archive/entry-index.ts';
import { type Trailer } from '../archive/trailer.ts';
import type { Address } from '../stores/store.ts';
import type { Operation } from './operation.ts';
export interface Draft {
    key: string;
    family: string;
    /** Whether the job had failed. */
    failed: boolean;
    /** Generations that the new entry has to be newer than, whatever the clocks of their savers said. */
    after: string[];
}
export interface Published extends Trailer {
    address: Address;
}
type Contents = Omit<EntryIndex, 'label'>;
/** Streams one entry to the store. `fill` writes its segments; if it throws, nothing becomes visible. */
export declare function publish(operation: Operation, draft: Draft, fill: (write: (frame: Uint8Array) => Promise<void>) => Promise<Contents>): Promise<Published>;
export {};
