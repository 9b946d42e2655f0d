# Add this step to the pipeline that saves the caches, and give the pipeline a daily schedule on its default branch.
# In a pipeline of its own, also set `namespace` to the other's `organization/pipeline`.
#
# Two secrets in the job's environment let it see more:
#   GITHUB_TOKEN         which pull requests are closed; else their entries go only by age
#   BUILDKITE_API_TOKEN  which builds have finished, for caches with `scope: build`; it needs read_builds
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
