# Deletes the cache entries that no run needs any more. Save this as .github/workflows/prune.yml.
name: Prune caches

on:
  # Deletes the entries of a closed pull request or a deleted branch at once.
  pull_request:
    types: [closed]
  delete:
  # Once a day, deletes the entries of forks' pull requests and of the merge queue, and replaced and unused ones.
  # It also enforces max-size.
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  actions: write
  contents: read
  pull-requests: read

# Each run cleans up after all closed pull requests and deleted branches, so it is fine if GitHub drops a waiting run.
concurrency:
  group: prune-caches-${{ github.event_name }}

jobs:
  prune:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/pitlane/action/prune@v1
        with:
          # Stay below GitHub's quota of 10 GB. Above it, GitHub evicts entries itself, even those that main needs.
          max-size: 8GB
          protect: release/**
