# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane approve
description: Let a run go on only when enough different people have approved it.
author: The pitlane authors
inputs:
  name:
    description: 'What the gate is called. Two gates of one run need two names. Default: `approval`.'
    required: false
  required:
    description: 'How many different people have to approve. Default: `1`.'
    required: false
  approvers:
    description: 'Whose votes count: users on GitHub; on Buildkite, teams and email addresses. Default: anyone with write access.'
    required: false
  self-approval:
    description: "Let the run's author vote. Default: `false`."
    required: false
  expires:
    description: 'How long the request stays open, from when it was first made. Default: `14d`.'
    required: false
  message:
    description: Shown, as plain text, to those who are asked.
    required: false
  slack-webhook:
    description: An incoming webhook that hears of the request and of how it ended. Every front also takes it from
      `PITLANE_SLACK_WEBHOOK`.
    required: false
  votes:
    description: 'Where votes come from: reviews of each `environment` called `NAME`, `NAME-1`, `NAME-2` and so on after
      `name`, or `comments` on an issue that the action opens. Default: `environment`.'
    required: false
  wait:
    description: 'With `votes: comments`, how long the step waits before it fails as `pending`. A re-run takes the request
      up again. Default: `1h`.'
    required: false
  request-only:
    description: 'Make the request, and succeed while it is pending. For the job before the first environment; it guards
      nothing. Default: `false`.'
    required: false
  mode:
    description: 'Runs pass the gate in order (`queued`), a newer one ends the request of an older one (`superseded`), or
      each has its own (`parallel`). Default: `queued`.'
    required: false
  per:
    description: 'Which runs share a group: those with the same `project`, `workflow`, `branch` or `environment`. Name any
      of them. Default: `workflow`, and `environment` if one is set.'
    required: false
  environment:
    description: What is being deployed to.
    required: false
  stale:
    description: 'What becomes of a run that is older than one that has passed the gate: `skip` it, or `run` it once
      approved, as for a rollback. Default: `skip`.'
    required: false
  store:
    description: 'Where the gate keeps track of its runs: `github`, `s3://bucket/prefix`, or a directory that all agents
      share. Default: `github`.'
    required: false
  token:
    description: A token for GitHub's REST API.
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
