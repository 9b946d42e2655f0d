import type { OptionTable } from '../option.ts';
import type { CacheSettings, DerivedField } from './cache-settings.ts';
/** What a user may write for one cache. */
export type ItemFields = Omit<CacheSettings, DerivedField> & {
    saveAlways?: boolean;
};
/** What a user may write on a step. */
export type StepFields = ItemFields & {
    caches?: unknown;
    config?: string;
    only?: string[];
};
/** The options of one cache, which are also those of one item of `caches`. ../option.ts says how to add one. */
export declare const itemOptions: OptionTable<ItemFields>;
export declare const maxCaches = 64;
/** Every cache option. The manifests, the flags and the reference are generated from this table. */
export declare const cacheOptions: OptionTable<StepFields>;
