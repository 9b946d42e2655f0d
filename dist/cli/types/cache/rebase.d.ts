import { type Chain, type Layer } from './chain.ts';
import type { Operation } from './operation.ts';
/**
 * A branch restores its own entry, and so stays on the base that it began with, while the default branch's changes
 * reach its files and swell its deltas. Gives the base that a new branch would start from, if that is a newer one.
 */
export declare function newerBase(start: Chain, operation: Operation): Promise<Layer | undefined>;
