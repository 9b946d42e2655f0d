# .github/workflows/prune.yml
name: Prune caches

on:
  # Frees a pull request's or a branch's entries at once.
  pull_request:
    types: [closed]
  delete:
  # Does the rest: forks' pull requests, the merge queue, superseded and unused entries, and the size.
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  actions: write
  contents: read
  pull-requests: read

# Any run sweeps every scope that is gone, so one that waits can stand in for the others of its event.
concurrency:
  group: prune-caches-${{ github.event_name }}

jobs:
  prune:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/pitlane/action/prune@v1
        with:
          # Below the quota of 10 GB, at which GitHub evicts without regard to branches or bases.
          max-size: 8GB
          protect: release/**
