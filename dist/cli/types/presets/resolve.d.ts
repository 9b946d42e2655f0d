import type { Context } from '../base/context.ts';
import type { CacheOrigin, CacheSettings } from '../options/tables/cache-settings.ts';
export declare function resolvePresets(all: readonly CacheSettings[], context: Context, signal?: AbortSignal): Promise<CacheOrigin[]>;
