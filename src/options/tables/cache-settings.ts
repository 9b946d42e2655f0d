import type { PresetName } from './preset-names.ts';

/** When a half of the job happens: always, never, only on the default branch, or on any branch but a merge queue's. */
export type BranchCondition = 'always' | 'never' | 'default-branch' | 'branches';

export type ScopeSetting = 'branch' | 'workflow' | 'build' | 'repository';

/** Where an expanded cache came from. With the user's settings, it gives the same cache again. */
export interface CacheOrigin {
  /** The position among the caches as configured. */
  at: number;
  filled?: Pick<CacheSettings, 'name' | 'path' | 'key' | 'restoreKeys' | 'update'>;
}

/** The fields that pitlane works out, and that no option sets. */
export type DerivedField = 'presetUpdates' | 'origin' | 'hasPresetKey' | 'emptyOptions';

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
  key?: string;
  restoreKeys: string[];
  aliases: string[];
  update: 'never' | 'on-change';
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
  /** Absent means that only what no run can still ask for goes. */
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
