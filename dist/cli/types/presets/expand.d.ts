import type { Context } from '../base/context.ts';
import type { CacheOrigin, CacheSettings } from '../options/tables/cache-settings.ts';
/**
 * Replaces each preset with the caches that it stands for. A save passes `restored` and gets the same caches as the
 * restore did, whatever has been installed or written since. Without a preset, nothing is loaded or read.
 */
export declare function expandPresets(all: readonly CacheSettings[], context: Context, signal?: AbortSignal, restored?: readonly {
    origin?: CacheOrigin | undefined;
}[]): Promise<CacheSettings[]>;
