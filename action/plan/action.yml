# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane plan
description: Work out the concurrency values that give a later job its run mode.
author: The pitlane authors
inputs:
  mode:
    description: 'While a run is under way, later ones all wait (`queued`), wait and replace one another (`superseded`),
      cancel it (`preempt`), or run beside it (`parallel`). Default: `queued`.'
    required: false
  per:
    description: 'Which runs share a group: those with the same `project`, `workflow`, `branch` or `environment`. Name any
      of them. Default: `workflow`, and `environment` if one is set.'
    required: false
  environment:
    description: What is being deployed to.
    required: false
  stage:
    description: Gives this stage a group of its own, so that runs follow one another through the stages.
    required: false
  group:
    description: Names the group yourself, instead of `per` and `environment`. Any project or platform that gives the same
      name shares it.
    required: false
  slots:
    description: 'How many runs may go at once. Default: `1`.'
    required: false
  supersede-per:
    description: "Which waiters a run replaces: all of its `group`, or only its own `branch`'s. Default: `group`."
    required: false
  stale:
    description: 'What becomes of a run whose commit is older than one of its branch that has been planned: `skip` it, or
      `run` it. It cancels nobody either way. Default: `skip` in the modes `superseded` and `preempt`, else `run`.'
    required: false
  store:
    description: "Where the group's latest runs are recorded: `s3://bucket/prefix`, a directory that all agents share, or in
      an action `github`. Default: none; the action then reads GitHub's list of runs."
    required: false
  token:
    description: A token for GitHub's REST API.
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
