steps:
  - label: Prune
    command: "true"
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          prune:
            max-age: 1d
