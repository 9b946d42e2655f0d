# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane approve
description: Let a run go on only when enough different people have approved it.
author: The pitlane authors
inputs:
  name:
    description: 'The name of this approval gate, such as `production`. If a run has two gates, give them different names.
      Default: `approval`.'
    required: false
  required:
    description: 'How many different people must approve before the run goes on. Default: `1`.'
    required: false
  approvers:
    description: 'The people who may approve or reject. On GitHub, list their logins. On Buildkite, list teams and email
      addresses. Default: anyone with write access.'
    required: false
  self-approval:
    description: "Let the run's author approve or reject it too. Default: `false`."
    required: false
  expires:
    description: 'How long people have to answer, counted from when the request was first made. Default: `14d`.'
    required: false
  message:
    description: A message for the people who are asked to approve. It is shown as plain text.
    required: false
  slack-webhook:
    description: The URL of a Slack incoming webhook. pitlane posts to it when approval is requested, and again with the
      result. The action and the plugin both read it from `PITLANE_SLACK_WEBHOOK` too.
    required: false
  votes:
    description: 'How people vote. With `environment`, they review GitHub environments that are named after the gate:
      `approval`, `approval-1`, `approval-2` and so on, if `name` is `approval`. With `comments`, they comment on an
      issue that the action opens. Default: `environment`.'
    required: false
  wait:
    description: 'With `votes: comments`, how long the step waits for votes. After that it fails with the status `pending`.
      Running the job again continues the same request. Default: `1h`.'
    required: false
  request-only:
    description: 'Only ask for approval, and let the step succeed while the request is pending. Use this in the job before
      the first environment. Such a step does not hold anything back. Default: `false`.'
    required: false
  mode:
    description: 'What happens when several runs ask for approval. With `queued`, they pass the gate in order. With
      `superseded`, a newer run ends the request of an older one. With `parallel`, each run has a request of its own.
      Default: `queued`.'
    required: false
  per:
    description: 'What runs must have in common to be in the same group, and so to wait for one another: any of `project`,
      `workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow its own
      group. Default: `workflow`, and `environment` if one is set.'
    required: false
  environment:
    description: The environment that the run deploys to, such as `production`. By default, each environment has its own group.
    required: false
  stale:
    description: 'What to do with a run if a newer one has already passed the gate: `skip` it, or `run` it once it is
      approved, as for a rollback. Default: `skip`.'
    required: false
  store:
    description: 'Where pitlane records the runs that have reached the gate: `github`, `s3://bucket/prefix`, or a folder
      that all agents share. Default: `github`.'
    required: false
  token:
    description: The token with which pitlane calls GitHub's REST API.
    required: false
    default: ${{ github.token }}
outputs:
  status:
    description: '`approved`, `rejected`, `pending`, `expired` or `superseded`; `error` if it could not be found out. Unless
      approved, the step fails.'
  approvers:
    description: The logins of those who approved, with commas between them.
runs:
  using: node24
  main: ../../dist/action/approve.js
branding:
  icon: fast-forward
  color: red
