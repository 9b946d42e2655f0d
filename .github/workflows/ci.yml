name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The release of Ceph that the tests start is Debian 12's.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          # Some tests run the bundles of an earlier release.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
