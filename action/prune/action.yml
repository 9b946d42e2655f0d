# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane prune
description: Delete the cache entries of closed pull requests and deleted branches, and superseded and unused ones.
author: The pitlane authors
inputs:
  store:
    description: "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a
      folder as a path or a `file://` URL. Default: `github`."
    required: false
  namespace:
    description: "The namespace to prune, which is one project's part of the store. Default: the repository or pipeline."
    required: false
  keep:
    description: 'How many versions of each cache to keep in each scope, such as a branch or a pull request, or `all`.
      Versions are entries whose keys differ only in a part such as a checksum or a commit. Default: pitlane deletes
      only older entries under the same key, and versions that nobody has used for three days.'
    required: false
  max-age:
    description: 'Delete the entries that no run has used for this long. Default: `14d`.'
    required: false
  max-size:
    description: Delete entries until the rest fit in this size, such as `8GB`. The least recently used go first, and those
      of the default branch go last.
    required: false
  protect:
    description: The branches whose entries must never be deleted, as names or globs such as `release/**`.
    required: false
  foreign:
    description: 'On the `github` store, also prune the entries that other tools saved, such as actions/cache. Default: `false`.'
    required: false
  dry-run:
    description: 'Show what would be deleted, but delete nothing. Default: `false`.'
    required: false
  timeout:
    description: 'How long pruning may take. After that, pitlane stops, reports what it did not get to, and fails the step.
      Default: `10m`.'
    required: false
  token:
    description: A token for GitHub's REST API. pitlane uses it to find out which branches and pull requests are gone, and
      to list and delete entries in the `github` store.
    required: false
    default: ${{ github.token }}
outputs:
  status:
    description: '`complete`, or `incomplete` if anything that should go is left.'
  deleted:
    description: How many entries were deleted, or in a dry run would be.
  freed:
    description: Their size in bytes.
  report:
    description: What went and why, as JSON. Each list in it stops at 100 rows.
runs:
  using: node24
  main: ../../dist/action/prune.js
branding:
  icon: fast-forward
  color: red
