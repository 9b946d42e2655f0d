# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane turn
description: Wait for a slot in a group, and hold it until the job ends or a later step releases it.
author: The pitlane authors
inputs:
  mode:
    description: 'While a run holds the group, later ones all wait (`queued`), wait and replace one another (`superseded`),
      or run beside it (`parallel`). A turn never cancels a holder, so `preempt` acts as `superseded`. Default:
      `queued`.'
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
  max-queue:
    description: 'How many runs may wait. Later arrivals are refused. Default: `50`.'
    required: false
  wait:
    description: 'The longest that a run waits for a slot. Default: `1h`.'
    required: false
  lease:
    description: "How long a holder that has fallen silent keeps its slot. On the `github` store its job's status decides
      instead. Default: `60s`."
    required: false
  stale:
    description: 'What becomes of a run whose commit is older than one of its branch, or among tags, that has had its turn:
      `skip` it, or `run` it. Default: `skip` in the modes `superseded` and `preempt`, else `run`.'
    required: false
  store:
    description: 'Where the queue lives: `github`, `s3://bucket/prefix`, or a directory. In CI, every agent has to share it.
      Default: `github`.'
    required: false
  token:
    description: A token for GitHub's REST API.
    required: false
    default: ${{ github.token }}
  release:
    description: "Give back the slot that an earlier step took, instead of waiting for one. Else the job's end does.
      Default: `false`."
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
