# One step installs the dependencies and saves them. The four test shards then restore them instead of installing.
steps:
  - label: Warm
    key: warm
    command: '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci'
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          store: s3://ci-cache/app
          path: node_modules
          key: deps-{{ os }}-{{ arch }}-{{ checksum "package-lock.json" ".nvmrc" }}
          warm: true

  - label: Test
    key: test
    depends_on: warm
    parallelism: 4
    command:
      - '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci'
      - npm test -- --shard=$$((BUILDKITE_PARALLEL_JOB + 1))/4
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          store: s3://ci-cache/app
          path: node_modules
          key: deps-{{ os }}-{{ arch }}-{{ checksum "package-lock.json" ".nvmrc" }}
