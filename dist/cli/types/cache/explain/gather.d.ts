import { type Call } from '../../network/call.ts';
import type { Explanation } from '../../report/explanation.ts';
import type { Address, Store } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { TriedEntry } from '../entry/lookup.ts';
import type { Operation } from '../operation/operation.ts';
/** Explains the first entry that a lookup tried, which is the nearest as lookups go best first. It makes no request. */
export declare function explainTried(cache: Cache, { address, label, error }: TriedEntry, maxKeyLength: number): Explanation;
export declare function whyUnlisted(error: unknown, what?: string): string;
/** With `call`, the nearest entry's label is read if it would add something. */
export declare function explainAmong(cache: Cache, store: Store, addresses: readonly Address[], { call, limit }: {
    call?: Call | undefined;
    limit?: string | undefined;
}): Promise<Explanation>;
/** For a miss whose lookup found no entry at all. */
export declare function explainMiss(operation: Operation, call: Call): Promise<Explanation>;
