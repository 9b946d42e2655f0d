# Keeps main's entry from a bucket's expiry rule and from "max-age", and rebuilds it if it is gone.
# In the pipeline's settings, add a schedule such as "17 4 * * 1,4" for the default branch at HEAD.
steps:
  - label: Keep warm
    key: warm
    if: build.source == "schedule"
    command: '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci'
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          store: s3://ci-cache/app
          path: node_modules
          key: deps-{{ os }}-{{ arch }}-{{ checksum "package-lock.json" ".nvmrc" }}
          warm: true
