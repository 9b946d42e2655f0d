# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane plan
description: Work out the concurrency values that give a later job its run mode.
author: The pitlane authors
inputs:
  mode:
    description: 'What happens to new runs while one of their group is running. With `queued`, they all wait their turn.
      With `superseded`, they wait, and each replaces those that were waiting before it. With `preempt`, a new run
      cancels the running one. With `parallel`, they all run at once. Default: `queued`.'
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
  stale:
    description: 'What to do with a run if a newer commit of its branch has already been planned: `skip` it, or `run` it.
      Either way, such a run cancels no other. Default: `skip` in the modes `superseded` and `preempt`, otherwise
      `run`.'
    required: false
  store:
    description: "Where pitlane records the group's latest runs, to tell which is newest: `s3://bucket/prefix`, a folder
      that all agents share, or in an action `github`. Default: none, in which case the action reads GitHub's list of
      runs."
    required: false
  token:
    description: The token with which pitlane calls GitHub's REST API.
    required: false
    default: ${{ github.token }}
outputs:
  group:
    description: For `concurrency.group`.
  cancel-in-progress:
    description: "`true` or `false`. Compare it with `'true'` for `concurrency.cancel-in-progress`."
  queue:
    description: '`single` or `max`, for `concurrency.queue`.'
  stale:
    description: '`true` if a later commit of the branch has been planned already, else `false`.'
  skip:
    description: '`true` if the run is stale and the option `stale` is `skip`, else `false`. For the `if:` of the later job.'
runs:
  using: node24
  main: ../../dist/action/plan.js
branding:
  icon: fast-forward
  color: red
