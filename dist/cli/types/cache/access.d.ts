import type { Cache } from './cache.ts';
import type { Operation } from './operation.ts';
type Half = 'restore' | 'save';
/** What the options and the run's rights say, whichever engine would do the work. */
export declare function whyForbidden(half: Half, { settings, context, location, scopes, keyring }: Cache): string | undefined;
/** For the native engine, which also needs a service that it can speak to. */
export declare function whySkipped(half: Half, { cache, warnings }: Operation): string | undefined;
export {};
