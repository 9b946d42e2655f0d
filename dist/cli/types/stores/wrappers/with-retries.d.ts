import { type RetryPolicy } from '../../network/retry.ts';
import type { Store } from '../store.ts';
/** Adds the stall timer, back-off and resumed ranges to any store. */
export declare function withRetries(store: Store, policy: RetryPolicy): Store;
