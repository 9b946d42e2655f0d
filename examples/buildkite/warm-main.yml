# Each build of main saves the dependencies, so that a new branch or pull request can restore them in its first build.
steps:
  - label: Warm
    key: warm
    if: build.branch == pipeline.default_branch
    command: '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci'
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          store: s3://ci-cache/app
          path: node_modules
          key: deps-{{ os }}-{{ arch }}-{{ checksum "package-lock.json" ".nvmrc" }}
          warm: true

  - label: Test
    key: test
    if: build.branch != pipeline.default_branch
    command:
      - '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci'
      - npm test
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          store: s3://ci-cache/app
          path: node_modules
          key: deps-{{ os }}-{{ arch }}-{{ checksum "package-lock.json" ".nvmrc" }}
