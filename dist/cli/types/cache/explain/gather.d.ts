import { type Call } from '../../network/call.ts';
import type { Explanation } from '../../report/explanation.ts';
import type { Address, Store } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import { type Label } from '../entry.ts';
import type { Operation } from '../operation.ts';
import { type Asked } from './nearest.ts';
/** An entry that a lookup came upon: the one that was restored, or one that was passed over. */
export interface Encounter {
    address: Address;
    label?: Label;
    fault?: string;
}
export declare const askedBy: ({ identity, scopes }: Cache) => Asked;
/** The lookup goes from the best to the worst, so the first that it met is the nearest. It costs no request. */
export declare function explainEncounter(cache: Cache, { address, label, fault }: Encounter, keyRoom: number): Explanation;
export declare function whyUnlisted(error: unknown, what?: string): string;
/** With `call`, the nearest entry's label is read if it would add something. */
export declare function explainAmong(cache: Cache, store: Store, addresses: readonly Address[], { call, limit }: {
    call?: Call | undefined;
    limit?: string | undefined;
}): Promise<Explanation>;
/** For a miss whose lookup met nothing. */
export declare function explainMiss(operation: Operation, call: Call): Promise<Explanation>;
