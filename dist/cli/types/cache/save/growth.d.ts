import type { Label } from '../entry/entry.ts';
import type { Operation } from '../operation/operation.ts';
/** The label of the entry that this machine holds, if that is one of the cache's own key. */
export declare function labelOfKeysEntry({ cache, lastEntry }: Operation): Promise<Label | undefined>;
/**
 * If this job has added downloads to the key's entry, gives the number of times that the entry will have grown. Call it
 * after `trim`, so that what is left out does not count.
 */
export declare function countGrowth(operation: Operation): Promise<number | undefined>;
