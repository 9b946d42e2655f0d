# Deploys to staging, waits for two different people to comment "Approve" on an issue, then deploys to production.
# The approve job waits two minutes, and then fails as pending. Add approve-resume.yml to re-run it when a vote arrives.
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

  approve:
    needs: staging
    runs-on: ubuntu-latest
    permissions:
      contents: read
      issues: write
    steps:
      - uses: OWNER/pitlane/action/approve@v1
        with:
          name: production
          votes: comments
          required: 2
          mode: superseded
          expires: 3d
          wait: 2m
          message: ${{ github.event.head_commit.message }}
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
      contents: read
      issues: write
    steps:
      # Check the approval again. Then re-running this job cannot skip the gate, and a run that a newer one
      # superseded while it waited for the slot deploys nothing.
      - uses: OWNER/pitlane/action/approve@v1
        with:
          name: production
          votes: comments
          required: 2
          mode: superseded
          expires: 3d
          wait: 0s
          slack-webhook: ${{ secrets.SLACK_WEBHOOK }}
      - uses: actions/checkout@v5
      - run: ./deploy.sh production
