import type { Operation } from '../operation/operation.ts';
/** Takes what would lead to a wrong build out of the cache's selection. Unlike trimming, every save does this. */
export declare function leaveOutStaleNotes({ cache }: Operation): Promise<void>;
/** Takes what the preset finds to be no longer needed out of the cache's selection. Nothing is deleted. */
export declare function trim(operation: Operation): Promise<void>;
