# GitHub deletes a cache entry that has not been used for seven days.
# This workflow marks main's entry as used twice a week, and rebuilds it if it is gone.
name: Keep warm

on:
  schedule:
    - cron: 17 4 * * 1,4
  workflow_dispatch:

permissions:
  contents: read
  # Lets pitlane delete the entries that a save replaces, and list entries to explain a miss.
  actions: write

jobs:
  warm:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version-file: .nvmrc
          package-manager-cache: false
      - uses: OWNER/pitlane@v1
        id: cache
        with:
          path: node_modules
          key: deps-{{ os }}-{{ arch }}-{{ checksum "package-lock.json" ".nvmrc" }}
          warm: true
      - if: steps.cache.outputs.cache-hit != 'true'
        run: npm ci
