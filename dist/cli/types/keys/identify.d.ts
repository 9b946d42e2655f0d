/**
 * Works out a cache's `Identity`: its key, fallbacks, aliases and paths. From input to stored name, a key goes through:
 * 1. options/parse-caches.ts, which reads `key` as text. Without one, presets/key.ts or default-key.ts supplies it.
 * 2. template.ts, which parses the text (syntax.ts) and evaluates each `{{ … }}` in it (expressions.ts).
 * 3. family.ts, which decides which other keys are versions of the same cache.
 * 4. stores/naming/names.ts, which escapes the key, and joins it with the family into the entry's name.
 */
import type { Context } from '../base/context.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import type { Identity } from './identity.ts';
export { expandTemplate } from './template.ts';
/** Expands a cache's templates. Call it once, at restore: the build may rewrite the files behind a checksum. */
export declare function identify(settings: CacheSettings, context: Context, signal?: AbortSignal): Promise<Identity>;
