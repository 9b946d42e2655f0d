# Marks main's cache entry as used, so that neither the bucket's expiry rule nor prune's "max-age" deletes it.
# If the entry is already gone, this step rebuilds it.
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
