import type { Context } from '../base/context.ts';
import { DirectoryStore } from './directory/store.ts';
import { GitHubStore } from './github/store.ts';
import type { StoreLocation } from './location.ts';
import type { Store, StoreOptions } from './store.ts';
import { withRetries } from './wrappers/with-retries.ts';

/** A store that needs a large library is loaded with `import()`, so that users of the others do not wait for it. */
async function createStore(location: StoreLocation, context: Context, options: StoreOptions): Promise<Store> {
  if (location.kind === 'github') return new GitHubStore(context, options);
  if (location.kind === 'directory') return new DirectoryStore(location.path, options.namespace);
  return (await import('./s3/store.ts')).openS3Store(location, context, options);
}

/** Gives the store at a location, with retries. It makes no request, so a store that is down fails only when used. */
export async function openStore(location: StoreLocation, context: Context, options: StoreOptions): Promise<Store> {
  return withRetries(await createStore(location, context, options), options.retryPolicy);
}
