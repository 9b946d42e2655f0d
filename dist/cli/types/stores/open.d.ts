import type { Context } from '../base/context.ts';
import type { StoreLocation } from './location.ts';
import type { Store, StoreOptions } from './store.ts';
/** Gives the store at a location, with retries. It makes no request, so a store that is down fails only when used. */
export declare function openStore(location: StoreLocation, context: Context, options: StoreOptions): Promise<Store>;
