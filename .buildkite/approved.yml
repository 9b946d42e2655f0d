steps:
  - label: Plan
    command: "true"
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          plan:
            steps: .buildkite/prune.yml
