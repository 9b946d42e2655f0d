import type { Context } from '../../context/context.ts';
import type { CacheSettings, Origin } from '../../options/cache-settings.ts';
/**
 * Puts in each preset's place the caches that it stands for. After a restore they are those of `restored`, whatever has
 * been installed or written since. Without a preset, nothing is loaded or read.
 */
export declare function expandPresets(all: readonly CacheSettings[], context: Context, signal?: AbortSignal, restored?: readonly {
    origin?: Origin | undefined;
}[]): Promise<CacheSettings[]>;
