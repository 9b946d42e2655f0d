# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane turn
description: Wait for a slot in a group, and hold it until the job ends or a later step releases it.
author: The pitlane authors
inputs:
  mode:
    description: 'What happens to new runs while one of their group holds the slot. With `queued`, they all wait their turn.
      With `superseded`, they wait, and each replaces those that were waiting before it. With `parallel`, they all run
      at once. `turn` never cancels a run that holds a slot, so `preempt` acts like `superseded`. Default: `queued`.'
    required: false
  per:
    description: 'What runs must have in common to be in the same group, and so to wait for one another: any of `project`,
      `workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow its own
      group. Default: `workflow`, and `environment` if one is set.'
    required: false
  environment:
    description: The environment that the run deploys to, such as `production`. By default, each environment has its own group.
    required: false
  stage:
    description: The name of this stage of the pipeline, such as `test`. Each stage gets its own group, so that several runs
      can be under way and follow one another through the stages.
    required: false
  group:
    description: Your own name for the group, as text or a template, instead of the one that `per` and `environment` give.
      Runs of any project or platform that use the same name share the group.
    required: false
  slots:
    description: 'How many runs of the group may run at the same time. Each of them holds one slot. Default: `1`.'
    required: false
  supersede-per:
    description: 'Which waiting runs a new run replaces: all in its `group`, or only those of its own `branch`. Default: `group`.'
    required: false
  max-queue:
    description: 'How many runs may wait for a slot. pitlane refuses a run that arrives when the queue is full. Default: `50`.'
    required: false
  wait:
    description: 'How long a run waits for a slot before it gives up. Default: `1h`.'
    required: false
  lease:
    description: "How long a run keeps its slot after it stops responding, as when its machine dies. On the `github` store,
      pitlane goes by the status of the run's job instead. Default: `60s`."
    required: false
  stale:
    description: "What to do with a run if a newer commit of its branch has already had its turn: `skip` it, or `run` it. A
      tag's run is compared with those of other tags. Default: `skip` in the modes `superseded` and `preempt`, otherwise
      `run`."
    required: false
  store:
    description: 'Where the queue is stored: `github`, `s3://bucket/prefix`, or a folder. In CI, every agent must reach the
      same one. Default: `github`.'
    required: false
  token:
    description: The token with which pitlane calls GitHub's REST API.
    required: false
    default: ${{ github.token }}
  release:
    description: 'Give back the slot that an earlier step of this job took, instead of waiting for one. Without such a step,
      the job holds its slot until it ends. Default: `false`.'
    required: false
  check-run-id:
    description: Tells the action which job it runs in. Leave it as it is.
    required: false
    default: ${{ job.check_run_id }}
outputs:
  status:
    description: '`granted`, `superseded`, `full` or `timed-out`. Unless granted, the step fails.'
  waited:
    description: How long it waited, in seconds.
  fence:
    description: A number that rises with each grant of the group. Later steps also get it as `PITLANE_FENCE`.
runs:
  using: node24
  main: ../../dist/action/turn.js
  post: ../../dist/action/turn-post.js
  post-if: always()
branding:
  icon: fast-forward
  color: red
