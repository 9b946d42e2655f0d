# Main saves the dependencies, and every pull request starts from them.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read
  # Lets a save delete the entries that it replaces, and a miss be explained in full.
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
