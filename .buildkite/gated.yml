# What `plan` takes for granted about Buildkite, which its docs do not say.
steps:
  - label: An automatic retry keeps the gate shut
    retry:
      automatic: { exit_status: 9, limit: 1 }
    command: |
      test "$$BUILDKITE_RETRY_COUNT" = 1 || exit 9
      test "$$(buildkite-agent step get state --step "$${BUILDKITE_STEP_KEY%-*}-leave")" = waiting_for_dependencies

  - wait: ~
    key: live-wait

  - label: A step can be found by its key
    command: |
      buildkite-agent step get key --step live-wait
      buildkite-agent step get key --step no-such-step 2>&1 | tail -n 1 | grep -iE ': 404|no step'
