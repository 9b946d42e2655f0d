# Runs one deploy at a time to each environment. A deploy that has started always finishes.
# If several builds are waiting, only the newest deploys next.
steps:
  - label: Test
    command: make test

  - wait

  - label: Plan staging
    command: exit 0
    env:
      TARGET: staging
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            mode: superseded
            per: environment
            environment: staging
            store: s3://ci-state/app
            steps: .buildkite/steps/deploy.yml

  - wait

  - label: Plan production
    command: exit 0
    env:
      TARGET: production
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            mode: superseded
            per: environment
            environment: production
            store: s3://ci-state/app
            steps: .buildkite/steps/deploy.yml
