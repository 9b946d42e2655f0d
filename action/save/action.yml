# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane save
description: Save caches now.
author: The pitlane authors
inputs:
  path:
    description: The files, folders and globs to cache, such as `node_modules` or `~/.npm`. `~` is the home folder. A
      pattern that starts with `!` excludes files, at any depth.
    required: false
    default: (automatic)
  preset:
    description: "The tools to cache for, such as `npm` or `cargo`. pitlane works out each tool's folders, key and restore
      keys, and any option that you set overrides its choice. The value `auto` finds the tools by their lock files.
      Default: `auto`, if the step has no `path` and the checkout has no `.pitlane.yml`."
    required: false
  key:
    description: 'The key that the files are saved under, and that a later run looks up. It is plain text, or a template
      such as `npm-{{ checksum "package-lock.json" }}`, which changes when that file does. Default: a key for this job
      alone, such as `test-linux-x64@ci.yml`, which is saved again whenever the files change.'
    required: false
    default: (automatic)
  restore-keys:
    description: Key prefixes to try, in order, when the key has no entry. For example, `npm-` restores the newest entry
      whose key starts with that. They may be templates.
    required: false
  aliases:
    description: More keys under which the same files can be found, such as `build-latest`. Each costs a few hundred bytes,
      and points to the newest save that named it. They may be templates.
    required: false
  update:
    description: 'Whether to save again when the key already has an entry. `never` keeps that entry. `on-change` uploads the
      files that have changed. Default: `never` if you set `key`, otherwise `on-change`.'
    required: false
  sources:
    description: 'The source files that the cached files are built from, as files, folders or globs. A single `.` means all
      that git tracks. A restore gives each unchanged source its old modification time back, so that make, Ninja or
      Cargo rebuilds only what changed. The value `none` turns this off. Default: all tracked files for a preset whose
      tool compares modification times, otherwise `none`.'
    required: false
  trim:
    description: 'When saving, leave out the packages and build outputs that the project no longer needs. Only the presets
      `npm`, `cargo` and `go` can tell which those are. Default: `true`.'
    required: false
  rehash:
    description: 'Read every file to find out what changed, instead of trusting modification times. Use this if a running
      program writes to cached files through a memory mapping, as some databases do. Default: `false`.'
    required: false
  name:
    description: "The cache's name, such as `build`. Logs and reports show it, and `{{ id }}` puts it in a key. Among
      several caches, the option `only` picks one by its name. Without a `key`, jobs that give the same name share the
      cache. Default: the preset's name, or else the first path."
    required: false
  matrix:
    description: The values that tell this job from the others of its matrix. pitlane puts them in the default key, so that
      each job has its own cache. On Buildkite, pass `"{{matrix}}"`.
    required: false
    default: ${{ toJSON(matrix) }}
  store:
    description: "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a
      folder as a path or a `file://` URL. Default: `github`."
    required: false
  local-store:
    description: A folder on this machine in which pitlane keeps a copy of what it uploads and downloads, so that the
      machine fetches each entry only once.
    required: false
  local-max-size:
    description: 'The most that `local-store` may hold. When it is full, pitlane deletes the least recently used copies
      first. Default: `20GiB`.'
    required: false
  scope:
    description: 'Which runs share entries. With `branch`, a run uses those of its own branch, and falls back on its base
      branch and the default branch. `workflow` narrows that to one workflow, and `build` to this one build.
      `repository` shares entries among all branches, which the `github` store cannot do. Default: `branch`.'
    required: false
  namespace:
    description: "The name that keeps this project's entries apart from other projects' in the same store. Give several
      projects the same namespace to let them share entries. Default: the repository or pipeline."
    required: false
  save:
    description: 'Which runs save the cache: all (`true`), none (`false`), only those on the default branch
      (`default-branch`), or all except pull requests and merge queues (`branches`). Default: `true`.'
    required: false
  save-on-failure:
    description: Save the cache even if the job failed. A later run can restore such an entry, but never counts it as an
      exact hit. A cancelled job saves nothing.
    required: false
    default: 'true'
  keep:
    description: "How many versions of this cache to keep in the run's own scope, such as its branch. After a save, pitlane
      deletes the older ones. Versions are entries whose keys differ only in a part such as a checksum or a commit.
      Default: no fixed number. A save deletes the entries that it replaces, and versions that were not used for three
      days."
    required: false
  compression:
    description: 'How hard to compress, as a zstd level. A low level is quicker, and a high one makes smaller entries.
      Default: `3`.'
    required: false
  timeout:
    description: 'How long a restore may take, and separately a save. After that, pitlane stops it and reports the status
      `error`. Default: `10m`.'
    required: false
  stall-timeout:
    description: 'How long a request to the store may go without transferring any data. After that, pitlane drops the
      request and tries again. Default: `15s`.'
    required: false
  strict:
    description: 'Fail the step if a restore or a save ends with the status `error`, as when the store cannot be reached.
      Without this, pitlane warns and the job goes on. Default: `false`.'
    required: false
  signing-key:
    description: A private key from `pitlane keygen`. pitlane signs what it saves with this key, and restores only signed
      entries. The action, the plugin, the command and the library all read it from `PITLANE_SIGNING_KEY` too.
    required: false
  verify-key:
    description: Public keys from `pitlane keygen`. pitlane restores only entries that were signed with one of the matching
      private keys. A pull request may also restore the unsigned entries that it saved itself.
    required: false
  engine:
    description: "Which code transfers caches on the `github` store. `native` is pitlane's own. `toolkit` is GitHub's, which
      actions/cache uses. `auto` uses pitlane's wherever the cache service allows it, and also restores entries that
      actions/cache saved. Default: `auto`."
    required: false
  enableCrossOsArchive:
    description: 'Let Windows jobs share entries with Linux and macOS jobs. Without this, Windows has entries of its own.
      Default: `false`.'
    required: false
  upload-chunk-size:
    description: 'The size of each part of an upload to GitHub, in bytes or with a unit, such as `32MiB`. pitlane raises a
      smaller value to 1 MiB, and lowers a larger one to 128 MiB. Default: 5 MiB.'
    required: false
  token:
    description: A token for GitHub's REST API. pitlane uses it to list and delete entries in the `github` store.
    required: false
    default: ${{ github.token }}
  save-always:
    description: This input does nothing, as in actions/cache. It exists so that a step copied from there still works.
    required: false
    deprecationMessage: Use "save-on-failure" to save after a failed job.
  caches:
    description: A YAML list of up to 64 caches, which pitlane restores and saves side by side. Each item takes the options
      of one cache, such as `path` and `key`. The step's other options are the defaults for every item.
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
  status:
    description: '`saved`, `unchanged`, `skipped` or `error`.'
  report:
    description: What happened to each cache, as JSON.
runs:
  using: node24
  main: ../../dist/action/save.js
branding:
  icon: fast-forward
  color: red
