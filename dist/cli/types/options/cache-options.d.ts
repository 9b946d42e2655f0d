import type { CacheSettings, DerivedField } from './cache-settings.ts';
import type { OptionTable } from './option.ts';
/** What a user may write for one cache. */
export type ItemFields = Omit<CacheSettings, DerivedField> & {
    saveAlways?: boolean;
};
export declare const itemOptions: OptionTable<ItemFields>;
export declare const maxCaches = 64;
/** Every cache option. The manifests, the flags and the reference are generated from this table. */
export declare const cacheOptions: OptionTable<ItemFields & {
    caches?: unknown;
}>;
