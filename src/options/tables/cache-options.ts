import { choice, duration, integer, items, list, onOff, size, someOf, text } from '../kinds.ts';
import type { OptionTable } from '../option.ts';
import type { CacheSettings, DerivedField } from './cache-settings.ts';
import { presetNames, presetsByEcosystem } from './preset-names.ts';

const condition = choice('when', {
  true: 'always',
  false: 'never',
  'default-branch': 'default-branch',
  branches: 'branches',
});

/** What a user may write for one cache. */
export type ItemFields = Omit<CacheSettings, DerivedField> & { saveAlways?: boolean };

/** What a user may write on a step. */
export type StepFields = ItemFields & { caches?: unknown; config?: string; only?: string[] };

/** The options of one cache, which are also those of one item of `caches`. ../option.ts says how to add one. */
export const itemOptions: OptionTable<ItemFields> = {
  path: {
    name: 'path',
    kind: list('pattern', 10_000),
    help: 'Files, directories and globs to cache. `~` is the home directory, and `!pattern` excludes at any depth.',
  },
  preset: {
    name: 'preset',
    kind: someOf('name', ['auto', ...presetNames], presetsByEcosystem),
    help: 'Tools whose folders, key and fallbacks pitlane works out. `auto` finds them by their lock files. Other options override theirs.',
    defaultHelp: '`auto`, if the step has no `path` and the checkout has no `.pitlane.yml`',
  },
  key: {
    name: 'key',
    kind: text('template'),
    help: 'What the entry is saved and found under: text, or a template such as `npm-{{ checksum "package-lock.json" }}`.',
    defaultHelp:
      'a key for this job alone, such as `test-linux-x64@ci.yml`, which is saved again whenever the files change',
    refusesBlank: true,
  },
  restoreKeys: {
    name: 'restore-keys',
    kind: list('prefix', 64),
    help: 'Key prefixes to fall back on, tried in order. They may be templates.',
    default: [],
  },
  aliases: {
    name: 'aliases',
    kind: list('key', 1000),
    help: 'Further keys for the same content. Each costs a few hundred bytes, and moves to the newest save. They may be templates.',
    default: [],
    phases: ['save'],
    advanced: true,
  },
  update: {
    name: 'update',
    kind: choice('when', { never: 'never', 'on-change': 'on-change' }),
    help: 'Whether a key that has an entry is saved again: `never`, or `on-change`, which uploads what changed.',
    defaultHelp: '`never` with a `key`, else `on-change`',
    phases: ['save'],
  },
  sources: {
    name: 'sources',
    kind: list('pattern', 10_000),
    help:
      'Files, folders and globs that the cached files are built from, such as `.` for all that git tracks. A restore ' +
      'gives the unchanged ones their old times back, so that make, Ninja or Cargo builds only what changed. `none` turns that off.',
    defaultHelp: 'all tracked files for a preset whose tool goes by times, else `none`',
    phases: ['restore', 'save'],
  },
  trim: {
    name: 'trim',
    kind: onOff,
    help: 'Leave out of a save the packages and build outputs that are no longer needed. Only the presets `npm`, `cargo` and `go` can tell which those are.',
    default: 'true',
    phases: ['save'],
    advanced: true,
  },
  warm: {
    name: 'warm',
    kind: onOff,
    help:
      'For a job that fills the cache for others. On an exact hit under `update: never`, download nothing and mark ' +
      "the entry used. Refuses a key that holds the job's name.",
    default: 'false',
    phases: ['restore'],
  },
  clean: {
    name: 'clean',
    kind: onOff,
    help:
      'After restoring an entry, delete whatever else `path` covers, so that you get exactly the saved tree. ' +
      'Excluded files stay. Refused for a home, root or checkout folder.',
    default: 'false',
    phases: ['restore'],
  },
  rehash: {
    name: 'rehash',
    kind: onOff,
    help:
      'Read every file to find what changed, instead of trusting its timestamps. Use it when a running program ' +
      'writes to cached files through a memory mapping.',
    default: 'false',
    phases: ['restore', 'save'],
    advanced: true,
  },
  name: {
    name: 'name',
    kind: text('name'),
    help: 'What reports call the cache, and the value of `{{ id }}`.',
    defaultHelp: 'from the path',
  },
  matrix: {
    name: 'matrix',
    kind: text('leg'),
    help: 'The matrix leg, which keeps the default keys of legs apart. On Buildkite, pass `"{{matrix}}"`.',
    defaultHelp: "the job's in an action, else none",
    expression: 'toJSON(matrix)',
    advanced: true,
  },
  store: {
    name: 'store',
    kind: text('store'),
    help: 'Where entries live: `github`, `s3://bucket/prefix`, or a directory as a path or a `file://` URL.',
    frontDefaults: { action: 'github' },
    defaultHelp: "a directory under the user's cache folder",
    phases: ['restore', 'save'],
  },
  localStore: {
    name: 'local-store',
    kind: text('directory'),
    help: 'A directory on this machine that keeps what passes to and from the store, so that it is fetched only once.',
    phases: ['restore', 'save'],
    advanced: true,
  },
  localMaxSize: {
    name: 'local-max-size',
    kind: size({ min: '1KB', max: '100TB' }),
    help: 'How much `local-store` may hold. What was used longest ago goes first.',
    default: '20GiB',
    phases: ['restore', 'save'],
    advanced: true,
  },
  scope: {
    name: 'scope',
    kind: choice('scope', { branch: 'branch', workflow: 'workflow', build: 'build', repository: 'repository' }),
    help:
      'Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a branch; ' +
      'this `build` only; or the whole `repository` (not on the `github` store).',
    default: 'branch',
    phases: ['restore', 'save'],
  },
  namespace: {
    name: 'namespace',
    kind: text('name'),
    help: 'Keeps projects apart in one store. Give several the same to share entries between them.',
    defaultHelp: 'the repository or pipeline',
    phases: ['restore', 'save'],
    advanced: true,
  },
  restore: {
    name: 'restore',
    kind: condition,
    help: 'When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests.',
    default: 'true',
    phases: ['restore'],
  },
  save: {
    name: 'save',
    kind: condition,
    help: 'When to save: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests or merge queues.',
    default: 'true',
    phases: ['save'],
  },
  saveOnFailure: {
    name: 'save-on-failure',
    kind: onOff,
    help: 'Save after a failed job too, but never after a cancel. Such an entry is only ever a fallback.',
    default: 'false',
    phases: ['save'],
  },
  keep: {
    name: 'keep',
    kind: integer('count', { min: 1, max: 10_000, words: ['all'] }),
    help: "How many entries of this cache's family stay in the run's scope after a save, or `all`. Older ones are deleted.",
    defaultHelp:
      'only older entries under the same key go, and those of the family that nobody has used for three days',
    phases: ['save'],
  },
  compression: {
    name: 'compression',
    kind: integer('level', { min: 1, max: 19, words: ['none'] }),
    help: 'The zstd level, from 1 (fastest) to 19 (smallest), or `none`.',
    default: '3',
    phases: ['save'],
    advanced: true,
  },
  timeout: {
    name: 'timeout',
    kind: duration({ min: '1s', max: '1d' }),
    help: 'How long each of the restore and the save may take. After that it ends with the status `error`.',
    default: '10m',
    phases: ['restore', 'save'],
    advanced: true,
  },
  stallTimeout: {
    name: 'stall-timeout',
    kind: duration({ min: '100ms', max: '1h' }),
    help: 'How long a request may move nothing before it is dropped and tried again.',
    default: '15s',
    phases: ['restore', 'save'],
    advanced: true,
  },
  strict: {
    name: 'strict',
    kind: onOff,
    help: 'Fail the step on the status `error`, instead of warning and going on.',
    default: 'false',
    phases: ['restore', 'save'],
    advanced: true,
  },
  signingKey: {
    name: 'signing-key',
    kind: text('key'),
    help: 'Sign entries with this key from `pitlane keygen`, and restore only signed ones. Every front also takes it from `PITLANE_SIGNING_KEY`.',
    fronts: ['action', 'library'],
    phases: ['restore', 'save'],
    advanced: true,
    secret: true,
  },
  verifyKey: {
    name: 'verify-key',
    kind: list('key'),
    help: "Restore only entries that the other half of one of these public keys signed, apart from a pull request's own.",
    default: [],
    phases: ['restore', 'save'],
    advanced: true,
  },
  engine: {
    name: 'engine',
    kind: choice('engine', { auto: 'auto', native: 'native', toolkit: 'toolkit' }),
    help:
      "On the `github` store: pitlane's `native` engine, GitHub's `toolkit` as in actions/cache, or `auto`, which is " +
      'native where the service allows it and reads what actions/cache left.',
    default: 'auto',
    fronts: ['action'],
    phases: ['restore', 'save'],
    advanced: true,
  },
  failOnCacheMiss: {
    name: 'fail-on-cache-miss',
    kind: onOff,
    help: 'Fail when neither the key nor a fallback matches.',
    default: 'false',
    phases: ['restore'],
  },
  lookupOnly: {
    name: 'lookup-only',
    kind: onOff,
    help: 'Report whether an entry exists without downloading it. This does not stop the save.',
    default: 'false',
    phases: ['restore'],
  },
  enableCrossOsArchive: {
    name: 'enableCrossOsArchive',
    kind: onOff,
    help: 'Let Windows share entries with Linux and macOS.',
    default: 'false',
    phases: ['restore', 'save'],
    advanced: true,
  },
  uploadChunkSize: {
    name: 'upload-chunk-size',
    kind: size({ min: '0B', max: '1000TB' }),
    help: 'The size of each part uploaded to GitHub, in bytes or as `32MiB`. It is held between 1 and 128 MiB.',
    defaultHelp: '5 MiB',
    phases: ['save'],
    advanced: true,
  },
  token: {
    name: 'token',
    kind: text('token'),
    help: "A token for GitHub's REST API, which lists and deletes entries of the `github` store.",
    defaultHelp: "the job's, in an action",
    expression: 'github.token',
    variables: ['GITHUB_TOKEN', 'GH_TOKEN'],
    fronts: ['action', 'command', 'library'],
    phases: ['restore', 'save'],
    advanced: true,
    secret: true,
  },
  saveAlways: {
    name: 'save-always',
    kind: onOff,
    help: 'Does nothing, as in actions/cache.',
    deprecated: 'Use "save-on-failure" to save after a failed job.',
    fronts: ['action'],
    phases: ['save'],
    advanced: true,
  },
};

export const maxCaches = 64;

/** Every cache option. The manifests, the flags and the reference are generated from this table. */
export const cacheOptions: OptionTable<StepFields> = {
  ...itemOptions,
  caches: {
    name: 'caches',
    kind: items,
    help: `Up to ${maxCaches} caches to run side by side, as a YAML list of these options. The others are their defaults.`,
  },
  config: {
    name: 'config',
    kind: text('file'),
    help: 'The file that defines the caches, such as `ci/caches.yml`. It cannot be combined with `path`, `preset` or `caches`.',
    defaultHelp: '`.pitlane.yml` in the checkout, if the step has no `path`, `preset` or `caches`',
    refusesBlank: true,
  },
  only: {
    name: 'only',
    kind: list('name', maxCaches),
    help: 'Use only the caches with these names, out of those in `.pitlane.yml` or in `caches`. For example, `npm, build`.',
    defaultHelp: 'all of them',
    refusesBlank: true,
  },
};
