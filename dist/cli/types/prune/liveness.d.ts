import type { Context } from '../base/context.ts';
import type { Sender } from '../network/retry.ts';
import type { StoreLocation } from '../stores/location.ts';
import type { StoredEntry } from '../stores/store.ts';
import type { ScopeState } from './plan.ts';
interface ScopeCheckOptions {
    context: Context;
    location: StoreLocation;
    namespace: string;
    token: string | undefined;
    signal: AbortSignal;
    sender: Sender;
}
interface CheckedScopes {
    stateOf(entry: StoredEntry): ScopeState;
    /** As the repository names it, if it could be asked. */
    defaultBranch: string | undefined;
    warnings: string[];
    /** Set if a rate limit kept some scopes from being checked. */
    rateLimitError: unknown;
}
/** Call this after listing the entries. In the other order, a branch that is created in between would look deleted. */
export declare function checkScopes(entries: readonly StoredEntry[], options: ScopeCheckOptions): Promise<CheckedScopes>;
export {};
