import type { Context } from '../context/context.ts';
import type { Patience } from '../network/retry.ts';
import { DirectoryStore } from './directory.ts';
import { GitHubStore, type GitHubStoreOptions } from './github/store.ts';
import type { Location } from './location.ts';
import type { Store } from './store.ts';
import { withRetries } from './with-retries.ts';

export interface StoreOptions extends GitHubStoreOptions {
  patience: Patience;
}

/** Makes no request: a store that cannot be reached shows that when it is used. */
export async function openStore(location: Location, context: Context, options: StoreOptions): Promise<Store> {
  const store =
    location.kind === 'github'
      ? new GitHubStore(context, options)
      : new DirectoryStore(location.path, options.namespace);
  return withRetries(store, options.patience);
}
