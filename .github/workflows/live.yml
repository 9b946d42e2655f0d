# Runs the committed action against GitHub's own services, which the tests only imitate.
name: Live

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read
  actions: read

env:
  KEY: live-${{ github.run_id }}-${{ github.run_attempt }}

jobs:
  save:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: node test/live/tree.mjs write full
      - uses: ./
        with:
          path: live-tree
          key: ${{ env.KEY }}-${{ matrix.os }}-full
          strict: true

  change:
    needs: save
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/restore
        with:
          path: live-tree
          key: ${{ env.KEY }}-${{ matrix.os }}-delta
          restore-keys: ${{ env.KEY }}-${{ matrix.os }}-
          fail-on-cache-miss: true
          strict: true
      - run: node test/live/tree.mjs check full
      - run: node test/live/tree.mjs write delta
      - uses: ./action/save
        id: save
        with:
          path: live-tree
          key: ${{ env.KEY }}-${{ matrix.os }}-delta
          strict: true
      - if: ${{ !fromJSON(steps.save.outputs.report).caches[0].base }}
        run: exit 1

  restore:
    needs: change
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/restore
        with:
          path: live-tree
          key: ${{ env.KEY }}-${{ matrix.os }}-delta
          fail-on-cache-miss: true
          strict: true
      - run: node test/live/tree.mjs check delta

  stock-entry:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: node test/live/tree.mjs write full
      - uses: actions/cache/save@v4
        with:
          path: live-tree
          key: ${{ env.KEY }}-stock
      # Lookups lag behind saves.
      - run: rm -r live-tree && sleep 15
      - uses: ./action/restore
        with:
          path: live-tree
          key: ${{ env.KEY }}-stock
          fail-on-cache-miss: true
      - run: node test/live/tree.mjs check full

  # Another user than the checkout's owner, and no git, zstd or bash.
  container:
    needs: change
    runs-on: ubuntu-latest
    container: node:24-alpine
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/restore
        with:
          path: live-tree
          key: ${{ env.KEY }}-ubuntu-latest-delta
          fail-on-cache-miss: true
          strict: true
      - run: node test/live/tree.mjs check delta

  # Main keeps an entry. A pull request starts from it, and saves where only that pull request reads.
  scopes:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/restore
        id: restore
        with:
          path: live-tree
          key: live-scopes-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: live-scopes-
          fail-on-cache-miss: ${{ github.event_name == 'pull_request' }}
          strict: true
      - run: node test/live/tree.mjs write full
      - uses: ./action/save
        id: save
        with:
          path: live-tree
          key: live-scopes-${{ github.run_id }}-${{ github.run_attempt }}
          strict: true
      - if: ${{ startsWith(fromJSON(steps.save.outputs.report).caches[0].scope, 'pull request') != (github.event_name == 'pull_request') }}
        run: exit 1

  turn:
    if: github.event_name != 'pull_request'
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    permissions:
      contents: write
      actions: read
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/turn
        with:
          group: live
          wait: 15m
      # A second holder would find the branch there, and its push would be refused.
      - shell: bash
        run: |
          git push --force-with-lease=refs/heads/live-holder: origin "$(git -c user.name=live -c user.email=live@example.invalid commit-tree -m "$RUNNER_OS" "HEAD^{tree}")":refs/heads/live-holder
          sleep 30
          git push origin :refs/heads/live-holder

  plan:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    outputs:
      group: ${{ steps.plan.outputs.group }}
      queue: ${{ steps.plan.outputs.queue }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/plan
        id: plan

  prune:
    needs: [plan, restore, stock-entry]
    runs-on: ubuntu-latest
    concurrency:
      group: ${{ needs.plan.outputs.group }}
      queue: ${{ needs.plan.outputs.queue }}
    permissions:
      actions: write
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/prune
        with:
          max-age: 1d
