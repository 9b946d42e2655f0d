# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane
description: Restore caches now and save them when the job ends. A fast, verified replacement for actions/cache.
author: The pitlane authors
inputs:
  path:
    description: Files, directories and globs to cache. `~` is the home directory, and `!pattern` excludes at any depth.
    required: false
    default: (automatic)
  preset:
    description: 'Tools whose folders, key and fallbacks pitlane works out. `auto` finds them by their lock files. Other
      options override theirs. Default: `auto`, if the step has no `path` and the checkout has no `.pitlane.yml`.'
    required: false
  key:
    description: 'What the entry is saved and found under: text, or a template such as `npm-{{ checksum "package-lock.json"
      }}`. Default: a key for this job alone, such as `test-linux-x64@ci.yml`, which is saved again whenever the files
      change.'
    required: false
    default: (automatic)
  restore-keys:
    description: Key prefixes to fall back on, tried in order. They may be templates.
    required: false
  aliases:
    description: Further keys for the same content. Each costs a few hundred bytes, and moves to the newest save. They may
      be templates.
    required: false
  update:
    description: 'Whether a key that has an entry is saved again: `never`, or `on-change`, which uploads what changed.
      Default: `never` with a `key`, else `on-change`.'
    required: false
  sources:
    description: 'Files, folders and globs that the cached files are built from, such as `.` for all that git tracks. A
      restore gives the unchanged ones their old times back, so that make, Ninja or Cargo builds only what changed.
      `none` turns that off. Default: all tracked files for a preset whose tool goes by times, else `none`.'
    required: false
  trim:
    description: 'Leave out of a save the packages and build outputs that are no longer needed. Only the presets `npm`,
      `cargo` and `go` can tell which those are. Default: `true`.'
    required: false
  warm:
    description: "For a job that fills the cache for others. On an exact hit under `update: never`, download nothing and
      mark the entry used. Refuses a key that holds the job's name. Default: `false`."
    required: false
  clean:
    description: 'After restoring an entry, delete whatever else `path` covers, so that you get exactly the saved tree.
      Excluded files stay. Refused for a home, root or checkout folder. Default: `false`.'
    required: false
  rehash:
    description: 'Read every file to find what changed, instead of trusting its timestamps. Use it when a running program
      writes to cached files through a memory mapping. Default: `false`.'
    required: false
  name:
    description: 'What reports call the cache, and the value of `{{ id }}`. Default: from the path.'
    required: false
  matrix:
    description: The matrix leg, which keeps the default keys of legs apart. On Buildkite, pass `"{{matrix}}"`.
    required: false
    default: ${{ toJSON(matrix) }}
  store:
    description: 'Where entries live: `github`, `s3://bucket/prefix`, or a directory as a path or a `file://` URL. Default:
      `github`.'
    required: false
  local-store:
    description: A directory on this machine that keeps what passes to and from the store, so that it is fetched only once.
    required: false
  local-max-size:
    description: 'How much `local-store` may hold. What was used longest ago goes first. Default: `20GiB`.'
    required: false
  scope:
    description: 'Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a
      branch; this `build` only; or the whole `repository` (not on the `github` store). Default: `branch`.'
    required: false
  namespace:
    description: 'Keeps projects apart in one store. Give several the same to share entries between them. Default: the
      repository or pipeline.'
    required: false
  restore:
    description: 'When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests.
      Default: `true`.'
    required: false
  save:
    description: 'When to save: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests or
      merge queues. Default: `true`.'
    required: false
  save-on-failure:
    description: 'Save after a failed job too, but never after a cancel. Such an entry is only ever a fallback. Default: `false`.'
    required: false
  keep:
    description: "How many entries of this cache's family stay in the run's scope after a save, or `all`. Older ones are
      deleted. Default: only older entries under the same key go, and those of the family that nobody has used for three
      days."
    required: false
  compression:
    description: 'The zstd level, from 1 (fastest) to 19 (smallest), or `none`. Default: `3`.'
    required: false
  timeout:
    description: 'How long each of the restore and the save may take. After that it ends with the status `error`. Default: `10m`.'
    required: false
  stall-timeout:
    description: 'How long a request may move nothing before it is dropped and tried again. Default: `15s`.'
    required: false
  strict:
    description: 'Fail the step on the status `error`, instead of warning and going on. Default: `false`.'
    required: false
  signing-key:
    description: Sign entries with this key from `pitlane keygen`, and restore only signed ones. Every front also takes it
      from `PITLANE_SIGNING_KEY`.
    required: false
  verify-key:
    description: Restore only entries that the other half of one of these public keys signed, apart from a pull request's own.
    required: false
  engine:
    description: "On the `github` store: pitlane's `native` engine, GitHub's `toolkit` as in actions/cache, or `auto`, which
      is native where the service allows it and reads what actions/cache left. Default: `auto`."
    required: false
  fail-on-cache-miss:
    description: 'Fail when neither the key nor a fallback matches. Default: `false`.'
    required: false
  lookup-only:
    description: 'Report whether an entry exists without downloading it. This does not stop the save. Default: `false`.'
    required: false
  enableCrossOsArchive:
    description: 'Let Windows share entries with Linux and macOS. Default: `false`.'
    required: false
  upload-chunk-size:
    description: 'The size of each part uploaded to GitHub, in bytes or as `32MiB`. It is held between 1 and 128 MiB.
      Default: 5 MiB.'
    required: false
  token:
    description: A token for GitHub's REST API, which lists and deletes entries of the `github` store.
    required: false
    default: ${{ github.token }}
  save-always:
    description: Does nothing, as in actions/cache.
    required: false
    deprecationMessage: Use "save-on-failure" to save after a failed job.
  caches:
    description: Up to 64 caches to run side by side, as a YAML list of these options. The others are their defaults.
    required: false
  config:
    description: 'The file that defines the caches, such as `ci/caches.yml`. It cannot be combined with `path`, `preset` or
      `caches`. Default: `.pitlane.yml` in the checkout, if the step has no `path`, `preset` or `caches`.'
    required: false
  only:
    description: 'Use only the caches with these names, out of those in `.pitlane.yml` or in `caches`. For example, `npm,
      build`. Default: all of them.'
    required: false
  job-status:
    description: Tells the action whether the job has failed. Leave it as it is.
    required: false
    default: ${{ job.status }}
outputs:
  cache-hit:
    description: '`true` after an exact match, `false` after a fallback, unset on a miss. With several caches, `true` only
      if all hit.'
  cache-primary-key:
    description: The key, with its template expanded.
  cache-matched-key:
    description: The key of the entry that was found.
  status:
    description: '`hit`, `fallback`, `miss`, `error` or `skipped`.'
  report:
    description: What happened to each cache, as JSON.
runs:
  using: node24
  main: dist/action/main.js
  post: dist/action/post.js
  post-if: '!cancelled()'
branding:
  icon: fast-forward
  color: red
