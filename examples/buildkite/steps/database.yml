# Several steps, so they go inside a gate.
steps:
  - label: Load fixtures
    key: fixtures
    command: make fixtures

  - label: Test
    depends_on: fixtures
    parallelism: 4
    command: make integration-test SHARD="$$BUILDKITE_PARALLEL_JOB"
