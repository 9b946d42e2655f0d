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

  - label: Restore for a container
    command: test "$$PITLANE_CACHE_HIT" = true && node test/live/tree.mjs check delta
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          path: live-tree
          key: live-{{ build }}-delta
          strict: true
      - docker#v5.13.0:
          image: node:24-alpine
          propagate-uid-gid: true
          environment: [PITLANE_CACHE_HIT]

  - label: A pull request has saved in its own scope
    if: build.pull_request.id != null
    command: node dist/cli/index.js list "live-$$BUILDKITE_BUILD_ID" --store '${LIVE_STORE?}' | grep 'pull request'

  - label: Plan a gate with a check
    command: "true"
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          plan:
            stage: gated
            per: [workflow, branch]
            stale: skip
            steps: .buildkite/gated.yml

  - wait

  - label: Ask two people, then prune in a group
    if: build.pull_request.id == null
    command: "true"
    plugins:
      - ${BUILDKITE_REPO}#${BUILDKITE_COMMIT}:
          store: ${LIVE_STORE?}
          approve:
            required: 2
            self-approval: true
            steps: .buildkite/approved.yml
