import { choice, duration, integer, list, onOff, text } from '../kinds.ts';
import type { OptionTable } from '../option.ts';
import { type RunSettings, runOptions } from './run-options.ts';
import { type StepAttributes, stepAttributesOption } from './step-attributes.ts';

/** A gate as the user configured it. */
export interface ApprovalSettings
  extends Pick<RunSettings, 'mode' | 'per' | 'environment' | 'stale' | 'store' | 'token'> {
  name: string;
  required: number;
  /** Empty means anyone with write access. */
  approvers: string[];
  selfApproval: boolean;
  /** In milliseconds, like `wait`. */
  expires: number;
  message?: string;
  slackWebhook?: string;
  votes: 'environment' | 'comments';
  wait: number;
  requestOnly?: boolean;
  steps?: string;
  stepAttributes?: StepAttributes;
  tally?: string;
}

export const approvalOptions: OptionTable<ApprovalSettings> = {
  name: {
    name: 'name',
    kind: text('name'),
    help: 'The name of this approval gate, such as `production`. If a run has two gates, give them different names.',
    default: 'approval',
  },
  required: {
    name: 'required',
    kind: integer('count', { min: 1, max: 10 }),
    help: 'How many different people must approve before the run goes on.',
    default: '1',
  },
  approvers: {
    name: 'approvers',
    kind: list('who'),
    help:
      'The people who may approve or reject. On GitHub, list their logins. On Buildkite, list teams and email ' +
      'addresses.',
    default: [],
    defaultHelp: 'anyone with write access',
  },
  selfApproval: {
    name: 'self-approval',
    kind: onOff,
    help: "Let the run's author approve or reject it too.",
    default: 'false',
  },
  expires: {
    name: 'expires',
    kind: duration({ min: '1s', max: '30d' }),
    help: 'How long people have to answer, counted from when the request was first made.',
    default: '14d',
  },
  message: {
    name: 'message',
    kind: text('text'),
    help: 'A message for the people who are asked to approve. It is shown as plain text.',
  },
  slackWebhook: {
    name: 'slack-webhook',
    kind: text('url'),
    help:
      'The URL of a Slack incoming webhook. pitlane posts to it when approval is requested, and again with the ' +
      'result. The action and the plugin both read it from `PITLANE_SLACK_WEBHOOK` too.',
    secret: true,
  },
  votes: {
    name: 'votes',
    kind: choice('source', { environment: 'environment', comments: 'comments' }),
    help:
      'How people vote. With `environment`, they review GitHub environments that are named after the gate: ' +
      '`approval`, `approval-1`, `approval-2` and so on, if `name` is `approval`. With `comments`, they comment ' +
      'on an issue that the action opens.',
    default: 'environment',
    fronts: ['action'],
  },
  wait: {
    name: 'wait',
    kind: duration({ min: '0s', max: '5d' }),
    help:
      'With `votes: comments`, how long the step waits for votes. After that it fails with the status `pending`. ' +
      'Running the job again continues the same request.',
    default: '1h',
    fronts: ['action'],
  },
  requestOnly: {
    name: 'request-only',
    kind: onOff,
    help:
      'Only ask for approval, and let the step succeed while the request is pending. Use this in the job before ' +
      'the first environment. Such a step does not hold anything back.',
    default: 'false',
    fronts: ['action'],
  },
  mode: {
    ...runOptions.mode,
    kind: choice('mode', { queued: 'queued', superseded: 'superseded', parallel: 'parallel' }),
    help:
      'What happens when several runs ask for approval. With `queued`, they pass the gate in order. With ' +
      '`superseded`, a newer run ends the request of an older one. With `parallel`, each run has a request of its ' +
      'own.',
  },
  per: runOptions.per,
  environment: runOptions.environment,
  stale: {
    ...runOptions.stale,
    help:
      'What to do with a run if a newer one has already passed the gate: `skip` it, or `run` it once it is ' +
      'approved, as for a rollback.',
    defaultHelp: '`skip`',
    fronts: ['action', 'plugin'],
  },
  store: {
    ...runOptions.store,
    help:
      'Where pitlane records the runs that have reached the gate: `github`, `s3://bucket/prefix`, or a folder ' +
      'that all agents share.',
    defaultHelp: "none in the plugin, where only a branch's latest commit can then pass",
  },
  steps: {
    name: 'steps',
    kind: text('file'),
    help: 'The pipeline file with the steps that need approval. pitlane uploads it once the run is approved.',
    fronts: ['plugin'],
  },
  stepAttributes: stepAttributesOption,
  tally: {
    name: 'tally',
    kind: text('record'),
    help:
      'Do not set this yourself. pitlane sets it on the step that counts the votes, which it uploads after each ' +
      'block step.',
    fronts: ['plugin'],
    advanced: true,
  },
  token: { ...runOptions.token, fronts: ['action'] },
};
