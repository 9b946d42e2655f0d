import type { Context } from '../context/context.ts';
import type { Call } from '../network/call.ts';
import type { ListedEntry } from '../report/report.ts';
import { type Location } from './location.ts';
import type { Store, Stored } from './store.ts';
export interface StoreQuery {
    store?: string | undefined;
    namespace?: string | undefined;
    token?: string | undefined;
}
export declare function listedEntry({ name, scope, size, lastUsed, version }: Stored): ListedEntry;
export interface Terms {
    signal?: AbortSignal | undefined;
    /** On the clock of `performance.now()`. No wait is begun that would end after it. */
    deadline?: number;
    /** Whether the last of a token's hourly allowance is left to other jobs. */
    sparing?: boolean;
    onSecret?: ((secret: string) => void) | undefined;
    onNotice?: ((notice: string) => void) | undefined;
}
/** A store that is open for a task which looks through all of it. */
export interface Browsing {
    store: Store;
    call: Call;
    location: Location;
    label: string;
    namespace: string;
    /** Newest first. */
    listing(): Promise<Stored[]>;
}
export declare function withStore<T>(query: StoreQuery, context: Context, { signal, deadline, sparing, onNotice, onSecret }: Terms, work: (browsing: Browsing) => Promise<T>): Promise<T>;
