# Gives each stage its own concurrency group. Three builds can work at once, one in each stage, and none overtakes another.
steps:
  - label: Plan source
    command: exit 0
    env:
      STAGE: source
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            mode: queued
            stage: source
            steps: .buildkite/steps/stage.yml

  - wait

  - label: Plan build
    command: exit 0
    env:
      STAGE: build
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            mode: queued
            stage: build
            steps: .buildkite/steps/stage.yml

  - wait

  - label: Plan deploy
    command: exit 0
    env:
      STAGE: deploy
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            mode: queued
            stage: deploy
            steps: .buildkite/steps/stage.yml
