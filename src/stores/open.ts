import type { Context } from '../base/context.ts';
import type { RetryPolicy } from '../network/retry.ts';
import { DirectoryStore } from './directory/store.ts';
import { GitHubStore, type GitHubStoreOptions } from './github/store.ts';
import type { StoreLocation } from './location.ts';
import type { Store } from './store.ts';
import { withRetries } from './wrappers/with-retries.ts';

export interface StoreOptions extends GitHubStoreOptions {
  retryPolicy: RetryPolicy;
  /** Told, in a sentence, of what the user should mend although the store goes on working. */
  onWarning?: ((warning: string) => void) | undefined;
}

async function storeAt(location: StoreLocation, context: Context, options: StoreOptions): Promise<Store> {
  if (location.kind === 'github') return new GitHubStore(context, options);
  if (location.kind === 'directory') return new DirectoryStore(location.path, options.namespace);
  return (await import('./s3/store.ts')).openS3Store(location, context, options);
}

/** Makes no request: a store that cannot be reached shows that when it is used. */
export async function openStore(location: StoreLocation, context: Context, options: StoreOptions): Promise<Store> {
  return withRetries(await storeAt(location, context, options), options.retryPolicy);
}
