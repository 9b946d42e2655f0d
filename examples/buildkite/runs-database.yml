# Tests that share one database: the builds of every pipeline of this repository take turns, and none is dropped.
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
