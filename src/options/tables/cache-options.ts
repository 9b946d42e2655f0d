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
    help:
      'The files, folders and globs to cache, such as `node_modules` or `~/.npm`. `~` is the home folder. A ' +
      'pattern that starts with `!` excludes files, at any depth.',
  },
  preset: {
    name: 'preset',
    kind: someOf('name', ['auto', ...presetNames], presetsByEcosystem),
    help:
      "The tools to cache for, such as `npm` or `cargo`. pitlane works out each tool's folders, key and restore " +
      'keys, and any option that you set overrides its choice. The value `auto` finds the tools by their lock ' +
      'files.',
    defaultHelp: '`auto`, if the step has no `path` and the checkout has no `.pitlane.yml`',
  },
  key: {
    name: 'key',
    kind: text('template'),
    help:
      'The key that the files are saved under, and that a later run looks up. It is plain text, or a template ' +
      'such as `npm-{{ checksum "package-lock.json" }}`, which changes when that file does.',
    defaultHelp:
      'a key for this job alone, such as `test-linux-x64@ci.yml`, which is saved again whenever the files change',
    refusesBlank: true,
  },
  restoreKeys: {
    name: 'restore-keys',
    kind: list('prefix', 64),
    help:
      'Key prefixes to try, in order, when the key has no entry. For example, `npm-` restores the newest entry ' +
      'whose key starts with that. They may be templates.',
    default: [],
  },
  aliases: {
    name: 'aliases',
    kind: list('key', 1000),
    help:
      'More keys under which the same files can be found, such as `build-latest`. Each costs a few hundred bytes, ' +
      'and points to the newest save that named it. They may be templates.',
    default: [],
    phases: ['save'],
    advanced: true,
  },
  update: {
    name: 'update',
    kind: choice('when', { never: 'never', 'on-change': 'on-change' }),
    help:
      'Whether to save again when the key already has an entry. `never` keeps that entry. `on-change` uploads the ' +
      'files that have changed.',
    defaultHelp: '`never` if you set `key`, otherwise `on-change`',
    phases: ['save'],
  },
  sources: {
    name: 'sources',
    kind: list('pattern', 10_000),
    help:
      'The source files that the cached files are built from, as files, folders or globs. A single `.` means all ' +
      'that git tracks. A restore gives each unchanged source its old modification time back, so that make, Ninja ' +
      'or Cargo rebuilds only what changed. The value `none` turns this off.',
    defaultHelp: 'all tracked files for a preset whose tool compares modification times, otherwise `none`',
    phases: ['restore', 'save'],
  },
  trim: {
    name: 'trim',
    kind: onOff,
    help:
      'When saving, leave out the packages and build outputs that the project no longer needs. Only the presets ' +
      '`npm`, `cargo` and `go` can tell which those are.',
    default: 'true',
    phases: ['save'],
    advanced: true,
  },
  warm: {
    name: 'warm',
    kind: onOff,
    help:
      'Set this on a job that only fills the cache for other jobs. If the key is an exact hit and `update` is ' +
      "`never`, pitlane downloads nothing and marks the entry as used. A key that contains the job's name is an " +
      'error, because no other job would find it.',
    default: 'false',
    phases: ['restore'],
  },
  clean: {
    name: 'clean',
    kind: onOff,
    help:
      'After a restore, delete whatever is in the cached paths but not in the entry, so that you get exactly what ' +
      'was saved. Excluded files stay. pitlane refuses to clean the home folder, the root folder or a checkout.',
    default: 'false',
    phases: ['restore'],
  },
  rehash: {
    name: 'rehash',
    kind: onOff,
    help:
      'Read every file to find out what changed, instead of trusting modification times. Use this if a running ' +
      'program writes to cached files through a memory mapping, as some databases do.',
    default: 'false',
    phases: ['restore', 'save'],
    advanced: true,
  },
  name: {
    name: 'name',
    kind: text('name'),
    help:
      "The cache's name, such as `build`. Logs and reports show it, and `{{ id }}` puts it in a key. Among " +
      'several caches, the option `only` picks one by its name. Without a `key`, jobs that give the same name share the cache.',
    defaultHelp: "the preset's name, or else the first path",
  },
  matrix: {
    name: 'matrix',
    kind: text('leg'),
    help:
      'The values that tell this job from the others of its matrix. pitlane puts them in the default key, so that ' +
      'each job has its own cache. On Buildkite, pass `"{{matrix}}"`.',
    defaultHelp: "the job's matrix in an action, otherwise none",
    expression: 'toJSON(matrix)',
    advanced: true,
  },
  store: {
    name: 'store',
    kind: text('store'),
    help:
      "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a " +
      'folder as a path or a `file://` URL.',
    frontDefaults: { action: 'github' },
    defaultHelp: "a folder inside the user's cache folder",
    phases: ['restore', 'save'],
  },
  localStore: {
    name: 'local-store',
    kind: text('directory'),
    help:
      'A folder on this machine in which pitlane keeps a copy of what it uploads and downloads, so that the ' +
      'machine fetches each entry only once.',
    phases: ['restore', 'save'],
    advanced: true,
  },
  localMaxSize: {
    name: 'local-max-size',
    kind: size({ min: '1KB', max: '100TB' }),
    help:
      'The most that `local-store` may hold. When it is full, pitlane deletes the least recently used copies ' +
      'first.',
    default: '20GiB',
    phases: ['restore', 'save'],
    advanced: true,
  },
  scope: {
    name: 'scope',
    kind: choice('scope', { branch: 'branch', workflow: 'workflow', build: 'build', repository: 'repository' }),
    help:
      'Which runs share entries. With `branch`, a run uses those of its own branch, and falls back on its base ' +
      'branch and the default branch. `workflow` narrows that to one workflow, and `build` to this one build. ' +
      '`repository` shares entries among all branches, which the `github` store cannot do.',
    default: 'branch',
    phases: ['restore', 'save'],
  },
  namespace: {
    name: 'namespace',
    kind: text('name'),
    help:
      "The name that keeps this project's entries apart from other projects' in the same store. Give several " +
      'projects the same namespace to let them share entries.',
    defaultHelp: 'the repository or pipeline',
    phases: ['restore', 'save'],
    advanced: true,
  },
  restore: {
    name: 'restore',
    kind: condition,
    help:
      'Which runs restore the cache: all (`true`), none (`false`), only those on the default branch ' +
      '(`default-branch`), or all except pull requests (`branches`).',
    default: 'true',
    phases: ['restore'],
  },
  save: {
    name: 'save',
    kind: condition,
    help:
      'Which runs save the cache: all (`true`), none (`false`), only those on the default branch ' +
      '(`default-branch`), or all except pull requests and merge queues (`branches`).',
    default: 'true',
    phases: ['save'],
  },
  saveOnFailure: {
    name: 'save-on-failure',
    kind: onOff,
    help:
      'Save the cache even if the job failed. A later run can restore such an entry, but never counts it as an ' +
      'exact hit. A cancelled job saves nothing.',
    default: 'false',
    phases: ['save'],
  },
  keep: {
    name: 'keep',
    kind: integer('count', { min: 1, max: 10_000, words: ['all'] }),
    help:
      "How many versions of this cache to keep in the run's own scope, such as its branch. After a " +
      'save, pitlane deletes the older ones. Versions are entries whose keys differ only in a part such as a ' +
      'checksum or a commit.',
    defaultHelp:
      'no fixed number. A save deletes the entries that it replaces, and versions that were not used for three days',
    phases: ['save'],
  },
  compression: {
    name: 'compression',
    kind: integer('level', { min: 1, max: 19, words: ['none'] }),
    help: 'How hard to compress, as a zstd level. A low level is quicker, and a high one makes smaller entries.',
    default: '3',
    phases: ['save'],
    advanced: true,
  },
  timeout: {
    name: 'timeout',
    kind: duration({ min: '1s', max: '1d' }),
    help:
      'How long a restore may take, and separately a save. After that, pitlane stops it and reports the status ' +
      '`error`.',
    default: '10m',
    phases: ['restore', 'save'],
    advanced: true,
  },
  stallTimeout: {
    name: 'stall-timeout',
    kind: duration({ min: '100ms', max: '1h' }),
    help:
      'How long a request to the store may go without transferring any data. After that, pitlane drops the ' +
      'request and tries again.',
    default: '15s',
    phases: ['restore', 'save'],
    advanced: true,
  },
  strict: {
    name: 'strict',
    kind: onOff,
    help:
      'Fail the step if a restore or a save ends with the status `error`, as when the store cannot be reached. ' +
      'Without this, pitlane warns and the job goes on.',
    default: 'false',
    phases: ['restore', 'save'],
    advanced: true,
  },
  signingKey: {
    name: 'signing-key',
    kind: text('key'),
    help:
      'A private key from `pitlane keygen`. pitlane signs what it saves with this key, and restores only signed ' +
      'entries. The action, the plugin, the command and the library all read it from `PITLANE_SIGNING_KEY` too.',
    fronts: ['action', 'library'],
    phases: ['restore', 'save'],
    advanced: true,
    secret: true,
  },
  verifyKey: {
    name: 'verify-key',
    kind: list('key'),
    help:
      'Public keys from `pitlane keygen`. pitlane restores only entries that were signed with one of the matching ' +
      'private keys. A pull request may also restore the unsigned entries that it saved itself.',
    default: [],
    phases: ['restore', 'save'],
    advanced: true,
  },
  engine: {
    name: 'engine',
    kind: choice('engine', { auto: 'auto', native: 'native', toolkit: 'toolkit' }),
    help:
      "Which code transfers caches on the `github` store. `native` is pitlane's own. `toolkit` is GitHub's, which " +
      "actions/cache uses. `auto` uses pitlane's wherever the cache service allows it, and also restores entries " +
      'that actions/cache saved.',
    default: 'auto',
    fronts: ['action'],
    phases: ['restore', 'save'],
    advanced: true,
  },
  failOnCacheMiss: {
    name: 'fail-on-cache-miss',
    kind: onOff,
    help: 'Fail the step if no entry matches `key` or any of `restore-keys`.',
    default: 'false',
    phases: ['restore'],
  },
  lookupOnly: {
    name: 'lookup-only',
    kind: onOff,
    help:
      'Only check whether an entry exists, and download nothing. This does not stop the save: set `save` to ' +
      '`false` for that.',
    default: 'false',
    phases: ['restore'],
  },
  enableCrossOsArchive: {
    name: 'enableCrossOsArchive',
    kind: onOff,
    help: 'Let Windows jobs share entries with Linux and macOS jobs. Without this, Windows has entries of its own.',
    default: 'false',
    phases: ['restore', 'save'],
    advanced: true,
  },
  uploadChunkSize: {
    name: 'upload-chunk-size',
    kind: size({ min: '0B', max: '1000TB' }),
    help:
      'The size of each part of an upload to GitHub, in bytes or with a unit, such as `32MiB`. pitlane raises a ' +
      'smaller value to 1 MiB, and lowers a larger one to 128 MiB.',
    defaultHelp: '5 MiB',
    phases: ['save'],
    advanced: true,
  },
  token: {
    name: 'token',
    kind: text('token'),
    help: "A token for GitHub's REST API. pitlane uses it to list and delete entries in the `github` store.",
    defaultHelp: "the job's own token in an action",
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
    help: 'This input does nothing, as in actions/cache. It exists so that a step copied from there still works.',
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
    help:
      `A YAML list of up to ${maxCaches} caches, which pitlane restores and saves side by side. Each item takes the ` +
      "options of one cache, such as `path` and `key`. The step's other options are the defaults for every item.",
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
