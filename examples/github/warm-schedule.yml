# GitHub removes an entry after seven days without use. This uses main's twice a week, and rebuilds it if it is gone.
name: Keep warm

on:
  schedule:
    - cron: 17 4 * * 1,4
  workflow_dispatch:

permissions:
  contents: read
  # Lets a save delete the entries that it replaces, and a miss be explained in full.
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
