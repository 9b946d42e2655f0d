import type { Tidying } from '../report/prune.ts';
import { type Chain } from './chain.ts';
import type { Operation } from './operation.ts';
/** What a save does about other entries once its own are stored: `keep`, and the default store's cap. */
export declare class Tidier {
    private readonly operation;
    private readonly cap;
    private readonly chains;
    private keeper;
    constructor(operation: Operation);
    /** Called as an upload starts, beside which the loading and the listing then go on. */
    begin(): void;
    /** The chain's last entry has just been committed. */
    confirm(chain: Chain): void;
    finish(damaged: readonly string[]): Promise<Partial<Tidying>>;
}
