# Runs tests that share one database.
# Runs of all workflows, branches and pull requests use it one at a time, and none is dropped.
name: Integration tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  actions: read
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      group: ${{ steps.plan.outputs.group }}
      cancel-in-progress: ${{ steps.plan.outputs.cancel-in-progress }}
      queue: ${{ steps.plan.outputs.queue }}
      skip: ${{ steps.plan.outputs.skip }}
    steps:
      - id: plan
        uses: OWNER/pitlane/action/plan@v1
        with:
          mode: queued
          per: project
          stage: database

  test:
    needs: plan
    if: needs.plan.outputs.skip != 'true'
    concurrency:
      group: ${{ needs.plan.outputs.group }}
      cancel-in-progress: ${{ needs.plan.outputs.cancel-in-progress == 'true' }}
      queue: ${{ needs.plan.outputs.queue }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: make integration-test
