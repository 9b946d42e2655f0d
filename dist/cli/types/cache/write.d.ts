import type { Current } from '../archive/changes.ts';
import { type Omit, type Source } from '../archive/scan.ts';
import type { Omission } from '../report/report.ts';
import { type Chain } from './chain.ts';
import type { Delta } from './difference.ts';
import type { Operation } from './operation.ts';
import { type Draft } from './publish.ts';
export declare class Writer {
    /** By path, as a second scan meets the same ones again. */
    readonly omissions: Map<string, Omission>;
    readonly omit: Omit;
    private readonly operation;
    /** No item was looked at before this. */
    private readonly began;
    constructor(operation: Operation);
    full(draft: Draft, sources: Iterable<Source>): Promise<Chain>;
    delta(draft: Draft, start: Chain, current: Current, changes: Delta): Promise<Chain>;
    /** Gives the content of `chain` another name. With `current`, that becomes the entry that this machine holds. */
    alias(draft: Draft, chain: Chain, current?: Current): Promise<Chain>;
    private remember;
    /** A folder that holds more than the entry says has to be listed next time. */
    private witness;
    /** An item of the last delta, which the scan passed over, has to be packed again for this one. */
    private sourceOf;
    private pack;
}
