import type { Address } from '../../stores/store.ts';
import type { Chain } from '../entry/chain.ts';
import type { Operation } from '../operation/operation.ts';
export declare class StartingEntries {
    /** The generations of the entries that lookups found and that are unusable, which a new one has to be newer than. */
    readonly damaged: string[];
    private readonly operation;
    private readonly found;
    private readonly chains;
    constructor(operation: Operation);
    /** The entry that a restore would try first for a key. It is a failed job's only if the key has no other. */
    firstUnder(key: string): Promise<Address | undefined>;
    /** Waits a little for the entry that another job is saving under a key, in this run's own scope. */
    waitForOtherJob(key: string, earlier: readonly string[]): Promise<Chain | undefined>;
    /** The first usable one of: what was restored, what the key has, what this machine last held, and a fallback. */
    choose(underKey: Address | undefined): Promise<Chain | undefined>;
    /** The entry's chain, if all of it is still stored and readable. */
    usable(address: Address): Promise<Chain | undefined>;
    private check;
    private readIfIntact;
    private exists;
    private first;
}
