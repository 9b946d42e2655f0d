# Gives each stage its own concurrency group. Three runs can work at once, one in each stage, and none overtakes another.
name: Release

on:
  push:
    branches: [main]

permissions:
  actions: read
  contents: read

jobs:
  plan-source:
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
          stage: source

  source:
    needs: plan-source
    if: needs.plan-source.outputs.skip != 'true'
    concurrency:
      group: ${{ needs.plan-source.outputs.group }}
      cancel-in-progress: ${{ needs.plan-source.outputs.cancel-in-progress == 'true' }}
      queue: ${{ needs.plan-source.outputs.queue }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: make source

  plan-build:
    needs: source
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
          stage: build

  build:
    needs: plan-build
    if: needs.plan-build.outputs.skip != 'true'
    concurrency:
      group: ${{ needs.plan-build.outputs.group }}
      cancel-in-progress: ${{ needs.plan-build.outputs.cancel-in-progress == 'true' }}
      queue: ${{ needs.plan-build.outputs.queue }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: make build

  plan-deploy:
    needs: build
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
          stage: deploy

  deploy:
    needs: plan-deploy
    if: needs.plan-deploy.outputs.skip != 'true'
    concurrency:
      group: ${{ needs.plan-deploy.outputs.group }}
      cancel-in-progress: ${{ needs.plan-deploy.outputs.cancel-in-progress == 'true' }}
      queue: ${{ needs.plan-deploy.outputs.queue }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: make deploy
