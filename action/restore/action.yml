# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane restore
description: Restore caches without saving them later.
author: The pitlane authors
inputs:
  path:
    description: Files, directories and globs to cache. `~` is the home directory, and `!pattern` excludes at any depth.
    required: false
  key:
    description:
      'What the entry is saved and found under: text, or a template such as `npm-{{ checksum "package-lock.json"
      }}`. Default: the name (else the job, else the path), OS, CPU and matrix leg.'
    required: false
  restore-keys:
    description: Key prefixes to fall back on, tried in order. They may be templates.
    required: false
  name:
    description: "What reports call the cache, and the value of `{{ id }}`. Default: from the path."
    required: false
  matrix:
    description: The matrix leg, which keeps the default keys of legs apart. On Buildkite, pass `"{{matrix}}"`.
    required: false
    default: ${{ toJSON(matrix) }}
  store:
    description: "Where entries live: `github`, or a directory as a path or a `file://` URL. Default: `github`."
    required: false
  scope:
    description: "Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a
      branch; this `build` only; or the whole `repository` (not on the `github` store). Default: `branch`."
    required: false
  namespace:
    description: "Keeps projects apart in one store. Give several the same to share entries between them. Default: the
      repository or pipeline."
    required: false
  restore:
    description:
      "When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests.
      Default: `true`."
    required: false
  fail-on-cache-miss:
    description: "Fail when neither the key nor a fallback matches. Default: `false`."
    required: false
  lookup-only:
    description: "Report whether an entry exists without downloading it. This does not stop the save. Default: `false`."
    required: false
  enableCrossOsArchive:
    description: "Let Windows share entries with Linux and macOS. Default: `false`."
    required: false
  token:
    description: A token for GitHub's REST API, which lists and deletes entries of the `github` store.
    required: false
    default: ${{ github.token }}
  caches:
    description: Up to 64 caches to run side by side, as a YAML list of these options. The others are their defaults.
    required: false
  job-status:
    description: Tells the action whether the job has failed. Leave it as it is.
    required: false
    default: ${{ job.status }}
outputs:
  cache-hit:
    description:
      "`true` after an exact match, `false` after a fallback, unset on a miss. With several caches, `true` only
      if all hit."
  cache-primary-key:
    description: The key, with its template expanded.
  cache-matched-key:
    description: The key of the entry that was found.
  status:
    description: "`hit`, `fallback`, `miss`, `error` or `skipped`."
  report:
    description: What happened to each cache, as JSON.
runs:
  using: node24
  main: ../../dist/action/restore.js
branding:
  icon: fast-forward
  color: red
