import type { PresetName } from './preset-names.ts';
/** When a half of the job happens: always, never, only on the default branch, or on any branch. */
export type Condition = 'always' | 'never' | 'default-branch' | 'branches';
export type Sharing = 'branch' | 'workflow' | 'build' | 'repository';
/** Where an expanded cache came from. With the user's settings, it gives the same cache again. */
export interface Origin {
    /** The position among the caches as configured. */
    at: number;
    filled?: Pick<CacheSettings, 'name' | 'path' | 'key' | 'restoreKeys' | 'update'>;
}
/** One cache as the user configured it: checked and with defaults applied, but with its templates unexpanded. */
export interface CacheSettings {
    name?: string;
    /** Patterns in the order given, with `!` for exclusions. Never empty, once presets are expanded. */
    path: string[];
    /** Set until `expandPresets` has put the caches that it stands for in this one's place. */
    preset?: (PresetName | 'auto')[];
    /** The user left `update` to the preset. */
    presetUpdates?: boolean;
    /** Set on every cache of a step that has a preset, once that is expanded. */
    origin?: Origin;
    key?: string;
    restoreKeys: string[];
    aliases: string[];
    update: 'never' | 'on-change';
    warm: boolean;
    matrix?: string;
    /** As written. Absent means the directory under the user's cache folder. */
    store?: string;
    /** A directory in front of the store. */
    localStore?: string;
    localMaxSize: number;
    scope: Sharing;
    namespace?: string;
    restore: Condition;
    save: Condition;
    saveOnFailure: boolean;
    /** Absent means 2 on the default branch, else 1. */
    keep?: number | 'all';
    compression: number | 'none';
    /** In milliseconds, for each of restore and save. */
    timeout: number;
    stallTimeout: number;
    strict: boolean;
    signingKey?: string;
    verifyKey: string[];
    /** Only the action has another engine than the native one. */
    engine?: 'auto' | 'native' | 'toolkit';
    failOnCacheMiss: boolean;
    lookupOnly: boolean;
    enableCrossOsArchive: boolean;
    /** Bytes in each uploaded part. */
    uploadChunkSize?: number;
    /** For GitHub's REST API. */
    token?: string;
}
