# This file has several steps, so plan puts them between an Enter and a Leave step that hold the slot.
steps:
  - label: Load fixtures
    key: fixtures
    command: make fixtures

  - label: Test
    depends_on: fixtures
    parallelism: 4
    command: make integration-test SHARD="$$BUILDKITE_PARALLEL_JOB"
