/** Compares the tree with the entry that a save starts from, and decides what kind of entry it takes. */
import { type Changes, type Current } from '../archive/changes.ts';
import { type Item } from '../archive/item.ts';
import type { Omit } from '../archive/scan.ts';
import { type Chain } from './chain.ts';
import type { Operation } from './operation.ts';
export type Difference = 
/** The tree is the entry's. */
{
    kind: 'none';
    current: Current;
}
/** The changes are against the full entry that the chain starts with. */
 | {
    kind: 'delta';
    current: Current;
    changes: Changes;
} | {
    kind: 'full';
};
export declare function suitsDelta(changes: Changes, base: readonly Item[]): boolean;
export declare function differenceFrom(start: Chain, operation: Operation, omit: Omit): Promise<Difference>;
