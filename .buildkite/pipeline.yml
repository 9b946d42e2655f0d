# Runs the committed plugin on real agents, which the tests only imitate. Set LIVE_STORE in the pipeline's settings to
# a bucket or a directory that all of them share.
steps:
  - label: Save
    command: node test/live/tree.mjs write full
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          path: live-tree
          key: live-{{ build }}-full
          strict: true

  - wait

  - label: Fall back, and save a delta
    command: test "$$PITLANE_STATUS" = fallback && node test/live/tree.mjs check full && node test/live/tree.mjs write delta
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          path: live-tree
          key: live-{{ build }}-delta
          restore-keys: ["live-{{ build }}-"]
          strict: true

  - wait

  - label: Restore, one at a time
    parallelism: 3
    command: test "$$PITLANE_CACHE_HIT" = true && test -n "$$PITLANE_FENCE" && node test/live/tree.mjs check delta
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          path: live-tree
          key: live-{{ build }}-delta
          strict: true
          turn:
            wait: 15m

  - wait

  - label: Ask, then prune in a group
    command: "true"
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          approve:
            self-approval: true
            steps: .buildkite/approved.yml
