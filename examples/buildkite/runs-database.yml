# Runs tests that share one database.
# Builds of all this repository's pipelines use it one at a time, and none is dropped.
steps:
  - label: Plan integration tests
    command: exit 0
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            mode: queued
            per: project
            stage: database
            steps: .buildkite/steps/database.yml
