import type { EntryIndex } from '../archive/entry-index.ts';
import type { Layer } from './chain.ts';
import type { Operation } from './operation.ts';
export interface Draft {
    key: string;
    family: string;
    /** Whether the job had failed. */
    failed: boolean;
    /** Generations that the new entry has to be newer than, whatever the clocks of their savers said. */
    after: string[];
}
type Contents = Omit<EntryIndex, 'label'>;
/**
 * Says whether this job is the one to upload. Jobs that race for a key are of one commit and one attempt. Naming both
 * means that the claim of a job that was killed holds up neither its re-run nor the push that cancelled it.
 */
export declare function claim(operation: Operation, { key, failed, after }: Draft): Promise<boolean>;
/** Streams one entry to the store. `fill` writes its segments; if it throws, nothing becomes visible. */
export declare function publish(operation: Operation, draft: Draft, base: Layer | undefined, fill: (write: (frame: Uint8Array) => Promise<void>) => Promise<Contents>): Promise<Layer>;
export {};
