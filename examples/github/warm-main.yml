# Each push to main saves the dependencies, so that a pull request can restore them on its first run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read
  # Lets pitlane delete the entries that a save replaces, and list entries to explain a miss.
  actions: write

jobs:
  warm:
    if: github.event_name == 'push'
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

  test:
    if: github.event_name == 'pull_request'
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
      - if: steps.cache.outputs.cache-hit != 'true'
        run: npm ci
      - run: npm test
