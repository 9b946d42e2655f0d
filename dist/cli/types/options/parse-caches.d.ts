import type { Front, OptionSource } from './option.ts';
import { type ItemFields, type StepFields } from './tables/cache-options.ts';
import type { CacheSettings, DerivedField } from './tables/cache-settings.ts';
export { actionInputs } from './tables/actions.ts';
export { cacheOptions } from './tables/cache-options.ts';
type When = boolean | 'default-branch' | 'branches';
/** The fields for which the library accepts more forms than `CacheSettings` holds. */
interface LooseFields {
    /** Files, directories and globs. `!pattern` excludes. */
    path: string | readonly string[];
    /** Names such as `npm`, or `auto`. */
    preset: string | readonly string[];
    /** Key prefixes to fall back on, tried in order. */
    restoreKeys: string | readonly string[];
    aliases: string | readonly string[];
    /** What the cached files are built from, or `none`. */
    sources: string | readonly string[];
    restore: When;
    save: When;
    /** Bytes, or a size such as `32MiB`. */
    uploadChunkSize: number | string;
    localMaxSize: number | string;
    /** A duration such as `10m`. */
    timeout: string;
    stallTimeout: string;
    verifyKey: string | readonly string[];
}
export type CacheItemOptions = Partial<Omit<CacheSettings, keyof LooseFields | 'engine' | DerivedField> & LooseFields>;
/** The cache options as the library takes them. */
export type CacheOptions = CacheItemOptions & {
    /** Caches to run side by side, as a list or as YAML text. The other options are their defaults. */
    caches?: readonly CacheItemOptions[] | string;
    /** The file that defines the caches. Without `path`, `preset` or `caches`, it is the checkout's `.pitlane.yml`. */
    config?: string;
    /** The names of the caches to use, out of those in the file or in `caches`. */
    only?: string | readonly string[];
};
export declare function toSettings({ saveAlways: _, preset, ...settings }: Partial<ItemFields>, source: OptionSource): CacheSettings;
/** If `key` or `path` is given but empty, most likely an expression came to nothing. That earns a warning later. */
export declare function emptyOptionsIn(raw: Record<string, unknown>): Pick<CacheSettings, 'emptyOptions'>;
/** A step's own options, checked, with no default applied. */
export interface StepOptions extends Pick<StepFields, 'caches' | 'config' | 'only'> {
    /** Those that apply to each of its caches. */
    given: Partial<ItemFields>;
    /** Whether the step says what to cache. If not, a configuration file may. */
    namesCaches: boolean;
}
export declare function parseStep(raw: Record<string, unknown>, source: {
    front: Front;
}): StepOptions;
/**
 * Checks what a user wrote, keyed by the options' public names, and gives the settings of each cache. It reads no
 * configuration file: `cachesOfStep` in cache/config-file/ does that.
 */
export declare function parseCaches(raw: Record<string, unknown>, source: {
    front: Front;
}): Promise<CacheSettings[]>;
export declare function tooManyCaches(count: number): string;
