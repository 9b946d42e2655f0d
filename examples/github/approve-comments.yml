# Staging, then two different people who comment on an issue, then production.
# The job waits two minutes and fails as pending. approve-resume.yml runs it again when a vote arrives.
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

  # Only this job takes the slot, so a request that nobody answers holds up no other run.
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
      # Again, so that a re-run of this job cannot skip the gate, and a run that was replaced meanwhile ships nothing.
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
