import type { Context } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { Identity } from './identity.ts';
export { expandTemplate } from './template.ts';
/** Expands a cache's templates. Call it once, at restore: the build may rewrite the files behind a checksum. */
export declare function identify(settings: CacheSettings, context: Context, signal?: AbortSignal): Promise<Identity>;
