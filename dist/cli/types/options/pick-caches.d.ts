import type { OptionSource } from './option.ts';
import type { CacheSettings } from './tables/cache-settings.ts';
type Pickable = Partial<Pick<CacheSettings, 'name' | 'path' | 'preset'>>;
/** A cache without a `name` goes by its presets, or else by its first path. */
export declare function namesOf({ name, preset, path }: Pickable): string[];
/** Keeps the order of `caches`, which matters where they overlap. `place` is what messages call the list. */
export declare function pickCaches<Cache extends Pickable>(caches: readonly Cache[], only: readonly string[], place: string, source: OptionSource): Cache[];
export {};
