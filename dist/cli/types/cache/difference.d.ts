/** Compares the tree with the entry that a save starts from, and decides what kind of entry it takes. */
import { type Changes, type Current, type Look } from '../archive/changes.ts';
import { type Chain, type Layer } from './chain.ts';
import type { Operation } from './operation.ts';
export interface Delta extends Changes {
    /** The full entry that the changes are against, where that is not the one that the chain starts with. */
    base?: Layer;
}
/** Who is told of what the scan leaves out, and knows the modes that the disk cannot. */
type Observer = Pick<Look, 'omit' | 'onOwned' | 'knownMode'>;
export type Difference = 
/** The tree is the entry's. */
{
    kind: 'none';
    current: Current;
} | {
    kind: 'delta';
    current: Current;
    changes: Delta;
} | {
    kind: 'full';
};
export declare function differenceFrom(start: Chain, operation: Operation, observer: Observer): Promise<Difference>;
export {};
