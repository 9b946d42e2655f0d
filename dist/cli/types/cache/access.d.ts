import type { Operation } from './operation.ts';
/** Why this half of the job does not happen at all, as a sentence. */
export declare function whySkipped(half: 'restore' | 'save', operation: Operation): string | undefined;
