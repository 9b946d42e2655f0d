import type { PresetName } from './preset-names.ts';
/** When to restore or to save. `branches` leaves out pull requests and, for a save, merge queues. */
export type BranchCondition = 'always' | 'never' | 'default-branch' | 'branches';
export type ScopeSetting = 'branch' | 'workflow' | 'build' | 'repository';
export type TrimmerName = 'npm' | 'cargo' | 'cargo-target' | 'go' | 'go-build';
/** One stretch of a preset's key, between the CPU and the checksum. With these, a miss can be explained from keys alone. */
export interface PresetKeyField {
    /** As the key's template has it. Empty if this key lacks the field, which another may have. */
    text: string;
    /** `path` is the digest of the checkout's path. */
    shape: 'word' | 'versions' | 'digest' | 'path' | 'any';
    /** What fixed text stands for, as the start of a sentence. An expression speaks for itself. */
    subject?: string;
    /** In place of a subject, the variables of whose values it is a digest. */
    variables?: string[];
}
/** Records what a preset was expanded to, so that the save can arrive at the same cache as the restore. */
export interface CacheOrigin {
    /** The position among the caches as configured. */
    at: number;
    /** The settings that the preset filled in. Absent for a cache without a preset. */
    filled?: Pick<CacheSettings, 'name' | 'path' | 'key' | 'restoreKeys' | 'update' | 'sources' | PresetField>;
}
/** The fields that only a preset sets. */
type PresetField = 'trimmer' | 'grows' | 'isCmakeBuild' | 'mayBeUnused' | 'keyFields';
/** The fields that pitlane works out, and that no option sets. */
export type DerivedField = 'presetUpdates' | 'origin' | 'hasPresetKey' | 'emptyOptions' | 'configFile' | PresetField;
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
    origin?: CacheOrigin;
    /** The key is a preset's, and not one that the user wrote. */
    hasPresetKey?: boolean;
    /** Those of `key` and `path` that were given and are empty, as an expression can leave them. */
    emptyOptions?: string[];
    /** Set if the cache is defined in a configuration file. */
    configFile?: {
        /** The file's path from `stepFolder`. */
        name: string;
        /** Where the step runs. A relative `store` starts here, although the cache's paths may start elsewhere. */
        stepFolder: string;
    };
    /** How a preset tells what is no longer needed. The lock files are relative to the workspace. */
    trimmer?: {
        name: TrimmerName;
        lockFiles: string[];
    } | undefined;
    /** A preset's downloads are saved again under a fixed key when a job has added to them. */
    grows?: boolean | undefined;
    /** The paths are CMake's build folders, of which every save keeps only one generator's notes. */
    isCmakeBuild?: boolean | undefined;
    /** A job may well leave this preset's cache empty, as when it builds only one of several projects. */
    mayBeUnused?: boolean | undefined;
    /** Set if the key is the preset's. */
    keyFields?: PresetKeyField[] | undefined;
    key?: string;
    restoreKeys: string[];
    aliases: string[];
    update: 'never' | 'on-change';
    /** Patterns for the files that the cached ones are built from, or the one word `none`. */
    sources?: string[] | undefined;
    trim: boolean;
    warm: boolean;
    clean: boolean;
    rehash: boolean;
    matrix?: string;
    /** As written. Absent means the directory under the user's cache folder. */
    store?: string;
    /** A directory in front of the store. */
    localStore?: string;
    localMaxSize: number;
    scope: ScopeSetting;
    namespace?: string;
    restore: BranchCondition;
    save: BranchCondition;
    saveOnFailure: boolean;
    /** Absent means that a save deletes only the entries that no run can still ask for. */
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
export {};
