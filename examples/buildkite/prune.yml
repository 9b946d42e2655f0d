# Deletes the cache entries that no build needs any more.
# Add this step to the pipeline that saves the caches, and give the pipeline a daily schedule on its default branch.
# If you put it in a pipeline of its own, set `namespace` to the `organization/pipeline` that saves the caches.
#
# Two optional secrets in the job's environment let it delete entries sooner:
#   GITHUB_TOKEN         finds closed pull requests. Without it, their entries are deleted only by age.
#   BUILDKITE_API_TOKEN  finds finished builds, for caches with `scope: build`. It needs read_builds.
steps:
  - label: Prune caches
    if: build.source == "schedule"
    command: 'true'
    concurrency: 1
    concurrency_group: app/prune-caches
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          store: s3://ci-cache/app
          prune:
            max-age: 14d
            max-size: 200GB
            protect: ['release/**']
