# approval.yml uploads this file once the build is approved. The deploy then waits for the production slot,
# and checks again that no newer commit has been deployed.
steps:
  - label: Plan production
    key: production
    command: exit 0
    env:
      TARGET: production
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            environment: production
            stale: ${STALE:-skip}
            store: s3://ci-state/app
            steps: .buildkite/steps/deploy.yml
