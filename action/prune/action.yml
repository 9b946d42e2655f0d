# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane prune
description: Delete the cache entries of closed pull requests and deleted branches, and superseded and unused ones.
author: The pitlane authors
inputs:
  store:
    description: 'Where entries live: `github`, `s3://bucket/prefix`, or a directory as a path or a `file://` URL. Default:
      `github`.'
    required: false
  namespace:
    description: 'The namespace to prune. Default: the repository or pipeline.'
    required: false
  keep:
    description: 'How many entries of each family stay in each scope, or `all`. Default: only older entries under the same
      key go, and those of the family that nobody has used for three days.'
    required: false
  max-age:
    description: 'Entries that were not used for this long go. Default: `14d`.'
    required: false
  max-size:
    description: "Trim to this size: the least recently used entries go first, and the default branch's last."
    required: false
  protect:
    description: Branches whose entries all stay, such as `release/**`.
    required: false
  foreign:
    description: 'On the `github` store, also judge the entries of other tools, such as actions/cache. Default: `false`.'
    required: false
  dry-run:
    description: 'Show what would be deleted, and delete nothing. Default: `false`.'
    required: false
  timeout:
    description: 'How long pruning may take. After that it stops, reports what is left, and fails. Default: `10m`.'
    required: false
  token:
    description: A token for GitHub's REST API, which tells which scopes are gone, and lists and deletes entries of the
      `github` store.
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
