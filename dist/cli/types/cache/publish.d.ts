import type { EntryIndex } from '../archive/entry-index.ts';
import type { Layer } from './chain.ts';
import type { Label } from './entry.ts';
import type { Operation } from './operation.ts';
export interface Draft {
    key: string;
    family: string;
    /** Whether it is only a fallback: the job had failed, or the entry is incomplete. */
    failed: boolean;
    incomplete?: boolean;
    /** Generations that the new entry has to be newer than, whatever the clocks of their savers said. */
    after: string[];
}
type Contents = Omit<EntryIndex, 'label'> & Pick<Label, 'without'>;
/** Writes an entry's segments, and gives what its index is to say. */
export type Fill = (write: (frame: Uint8Array) => Promise<void>) => Promise<Contents>;
/**
 * Says whether this job is the one to upload. Jobs that race for a key are of one commit and one attempt. Naming both
 * means that the claim of a job that was killed holds up neither its re-run nor the push that cancelled it.
 */
export declare function claim(operation: Operation, { key, failed, after }: Draft): Promise<boolean>;
/**
 * Streams one entry to the store. `fill` writes its segments, and `check` sees the finished entry before anyone else
 * can. If either throws, nothing becomes visible.
 */
export declare function publish(operation: Operation, draft: Draft, base: Layer | undefined, fill: Fill, check?: (layer: Layer) => Promise<void>): Promise<Layer>;
export {};
