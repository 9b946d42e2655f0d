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
    container:
      # The releases of Ceph and Wine that the tests start are Debian 12's.
      image: golang:1.26-bookworm
      # Tests make network namespaces and mount file systems.
      options: --privileged
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/checkout@v4
        with:
          # Some tests run the bundles of an earlier release.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
