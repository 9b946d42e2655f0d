import { type Current } from '../archive/changes.ts';
import { type KnownMode, type LeftOut, type Omit } from '../archive/scan.ts';
import type { Selection } from '../paths/selection.ts';
import { type Chain } from './chain.ts';
import type { Delta } from './difference.ts';
import type { Operation } from './operation.ts';
import { type Draft } from './publish.ts';
/** A file could not be read while an entry was being written under a name that says it is whole. */
export declare class FoundIncomplete extends Error {
}
/** A delta or an alias would not restore. A full entry may. */
export declare class NeedsFullEntry extends Error {
}
export declare class Writer {
    /** By path, as a second scan meets the same ones again. */
    readonly omissions: Map<string, LeftOut>;
    /** Whether something was left out that a build would miss. */
    isIncomplete: boolean;
    knownMode: KnownMode | undefined;
    private readonly operation;
    /** The versions of the step's other caches whose folders the scan passed over. */
    private readonly innerCaches;
    /** No item was looked at before this. */
    private readonly began;
    constructor(operation: Operation);
    readonly omit: Omit;
    readonly onOwned: (owner: Selection) => void;
    /** Windows keeps no executable bits. Those of the entry that the save starts from must survive the trip through it. */
    inheritModes(start: Chain): void;
    full(draft: Draft): Promise<Chain>;
    delta(draft: Draft, start: Chain, current: Current, changes: Delta): Promise<Chain>;
    /** Gives the content of `chain` another name. With `current`, that becomes the entry that this machine holds. */
    alias(draft: Draft, chain: Chain, current?: Current): Promise<Chain>;
    /** The bases are asked for again, as another job may have deleted them during a long upload. */
    private checkOn;
    /** A scan that a snapshot has narrowed does not meet the inner caches that the entry under it knew of. */
    private innerCachesAfter;
    /** An entry's name is fixed before its files are read, so the first one that is missed ends the upload. */
    private omitFrom;
    private remember;
    /** A folder that holds more than the entry says has to be listed next time. */
    private witness;
    /** An item of the last delta, which the scan passed over, has to be packed again for this one. */
    private sourceOf;
    private pack;
}
