import type { Context } from '../context/context.ts';
import type { Patience } from '../network/retry.ts';
import { type GitHubStoreOptions } from './github/store.ts';
import type { Location } from './location.ts';
import type { Store } from './store.ts';
export interface StoreOptions extends GitHubStoreOptions {
    patience: Patience;
    /** Told, in a sentence, of what the user should mend although the store goes on working. */
    onWarning?: ((warning: string) => void) | undefined;
}
/** Makes no request: a store that cannot be reached shows that when it is used. */
export declare function openStore(location: Location, context: Context, options: StoreOptions): Promise<Store>;
