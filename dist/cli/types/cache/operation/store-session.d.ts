import type { Call } from '../../network/call.ts';
import type { Store, StoreOptions } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Layer } from '../entry/chain.ts';
import { EntryReader } from '../entry/entry.ts';
type SessionOptions = Pick<StoreOptions, 'retryPolicy' | 'onSecret'> & {
    onWarning: (warning: string) => void;
};
/** One operation's store. It is opened on first use, and closed together with every entry that was read from it. */
export declare class StoreSession {
    readonly options: SessionOptions;
    private readonly cache;
    private readonly call;
    private openedStore;
    private openedReader;
    constructor(cache: Cache, call: Call, options: SessionOptions);
    store(): Promise<Store>;
    reader(): Promise<EntryReader>;
    /** Failures are ignored: a store that this run may only read cannot record the use, and that does no harm. */
    markUsed(layers: readonly Layer[]): Promise<void>;
    close(): Promise<void>;
}
export {};
