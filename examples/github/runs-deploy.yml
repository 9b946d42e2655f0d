# Runs one deploy at a time to each environment. A deploy that has started always finishes.
# If several runs are waiting, only the newest deploys next.
name: Deploy

on:
  push:
    branches: [main]

permissions:
  actions: read
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: make test

  # Plan after the tests. If they were slow and a later commit got here first, this run then skips its deploy.
  plan-staging:
    needs: test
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
          mode: superseded
          per: environment
          environment: staging

  staging:
    needs: plan-staging
    if: needs.plan-staging.outputs.skip != 'true'
    concurrency:
      group: ${{ needs.plan-staging.outputs.group }}
      cancel-in-progress: ${{ needs.plan-staging.outputs.cancel-in-progress == 'true' }}
      queue: ${{ needs.plan-staging.outputs.queue }}
    runs-on: ubuntu-latest
    environment: staging
    steps:
      - uses: actions/checkout@v5
      - run: ./deploy.sh staging

  plan-production:
    needs: staging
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
          mode: superseded
          per: environment
          environment: production

  production:
    needs: plan-production
    if: needs.plan-production.outputs.skip != 'true'
    concurrency:
      group: ${{ needs.plan-production.outputs.group }}
      cancel-in-progress: ${{ needs.plan-production.outputs.cancel-in-progress == 'true' }}
      queue: ${{ needs.plan-production.outputs.queue }}
    runs-on: ubuntu-latest
    environment: production
    steps:
      - uses: actions/checkout@v5
      - run: ./deploy.sh production
