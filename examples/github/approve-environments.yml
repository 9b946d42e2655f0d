# Deploys to staging, waits for reviews by two different people, then deploys to production. No runner is busy meanwhile.
# In the repository's settings, give the environments production-1 and production-2 required reviewers, and production none.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  staging:
    runs-on: ubuntu-latest
    concurrency: staging
    environment: staging
    steps:
      - uses: actions/checkout@v5
      - run: ./deploy.sh staging

  # Before GitHub asks for a review, this starts the `expires` clock, ends older runs' requests and tells Slack.
  request:
    needs: staging
    runs-on: ubuntu-latest
    permissions:
      actions: write # Reads the reviews, and cancels the run of a request that has ended.
      contents: write # Records the request on a branch. With `store: s3://…`, read is enough.
    steps:
      - uses: OWNER/pitlane/action/approve@v1
        with:
          name: production
          required: 2
          mode: superseded
          expires: 3d
          request-only: true
          message: ${{ github.event.head_commit.message }}
          slack-webhook: ${{ secrets.SLACK_WEBHOOK }}

  review-1:
    needs: request
    runs-on: ubuntu-latest
    environment: production-1
    permissions: {}
    steps:
      - run: echo Reviewed

  review-2:
    needs: review-1
    runs-on: ubuntu-latest
    environment: production-2
    permissions: {}
    steps:
      - run: echo Reviewed

  # Checks that the two reviewers are different people. It also runs after a rejection, to record it and tell Slack.
  approve:
    needs: [request, review-2]
    if: ${{ !cancelled() && needs.request.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      actions: write # Reads the reviews, and cancels the run of a request that has ended.
      contents: write # Records the request on a branch. With `store: s3://…`, read is enough.
    steps:
      - uses: OWNER/pitlane/action/approve@v1
        with:
          name: production
          required: 2
          mode: superseded
          expires: 3d
          slack-webhook: ${{ secrets.SLACK_WEBHOOK }}

  # Only this job joins the production group, so a request that nobody answers holds up no other run.
  production:
    needs: approve
    runs-on: ubuntu-latest
    concurrency:
      group: production
      queue: max
    environment: production
    permissions:
      actions: read
      contents: read
    steps:
      # Check the approval again. Then re-running this job cannot skip the gate, and a run that a newer one
      # superseded while it waited for the slot deploys nothing.
      - uses: OWNER/pitlane/action/approve@v1
        with:
          name: production
          required: 2
          mode: superseded
          expires: 3d
          slack-webhook: ${{ secrets.SLACK_WEBHOOK }}
      - uses: actions/checkout@v5
      - run: ./deploy.sh production
