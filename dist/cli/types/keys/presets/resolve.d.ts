import type { Context } from '../../context/context.ts';
import type { CacheSettings, Origin } from '../../options/cache-settings.ts';
export declare function resolvePresets(all: readonly CacheSettings[], context: Context, signal?: AbortSignal): Promise<Origin[]>;
