# Deploys to staging, waits for two approvals, then deploys to production. Copy steps/ to .buildkite/steps/.
# For messages in Slack, set PITLANE_SLACK_WEBHOOK in the agents' environment.
steps:
  - label: Test
    command: make test

  - wait

  - label: Plan staging
    key: staging
    command: exit 0
    env:
      TARGET: staging
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            environment: staging
            stale: skip
            store: s3://ci-state/app
            steps: .buildkite/steps/deploy.yml

  - wait

  - label: Ask for approval
    key: approval
    command: exit 0
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          approve:
            name: production
            required: 2
            approvers: [release-managers]
            expires: 3d
            message: Check staging before you approve.
            # To roll back, start a build of the old commit with STALE=run.
            stale: ${STALE:-skip}
            store: s3://ci-state/app
            steps: .buildkite/steps/production.yml

  # Without this wait, the smoke test would start before anyone has been asked to approve.
  - wait

  - label: Smoke test
    command: make smoke-test
