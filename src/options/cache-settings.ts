/** When a half of the job happens: always, never, only on the default branch, or on any branch. */
export type Condition = 'always' | 'never' | 'default-branch' | 'branches';

export type Sharing = 'branch' | 'workflow' | 'build' | 'repository';

/** One cache as the user configured it: checked and with defaults applied, but with its templates unexpanded. */
export interface CacheSettings {
  name?: string;
  /** Patterns in the order given, with `!` for exclusions. Never empty. */
  path: string[];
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
