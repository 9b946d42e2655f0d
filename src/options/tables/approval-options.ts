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
    help: 'What the gate is called. Two gates of one run need two names.',
    default: 'approval',
  },
  required: {
    name: 'required',
    kind: integer('count', { min: 1, max: 10 }),
    help: 'How many different people have to approve.',
    default: '1',
  },
  approvers: {
    name: 'approvers',
    kind: list('who'),
    help: 'Whose votes count: users on GitHub; on Buildkite, teams and email addresses.',
    default: [],
    defaultHelp: 'anyone with write access',
  },
  selfApproval: { name: 'self-approval', kind: onOff, help: "Let the run's author vote.", default: 'false' },
  expires: {
    name: 'expires',
    kind: duration({ min: '1s', max: '30d' }),
    help: 'How long the request stays open, from when it was first made.',
    default: '14d',
  },
  message: { name: 'message', kind: text('text'), help: 'Shown, as plain text, to those who are asked.' },
  slackWebhook: {
    name: 'slack-webhook',
    kind: text('url'),
    help: 'An incoming webhook that hears of the request and of how it ended. Every front also takes it from `PITLANE_SLACK_WEBHOOK`.',
    secret: true,
  },
  votes: {
    name: 'votes',
    kind: choice('source', { environment: 'environment', comments: 'comments' }),
    help: 'Where votes come from: reviews of each `environment` called `NAME`, `NAME-1`, `NAME-2` and so on after `name`, or `comments` on an issue that the action opens.',
    default: 'environment',
    fronts: ['action'],
  },
  wait: {
    name: 'wait',
    kind: duration({ min: '0s', max: '5d' }),
    help: 'With `votes: comments`, how long the step waits before it fails as `pending`. A re-run takes the request up again.',
    default: '1h',
    fronts: ['action'],
  },
  requestOnly: {
    name: 'request-only',
    kind: onOff,
    help: 'Make the request, and succeed while it is pending. For the job before the first environment; it guards nothing.',
    default: 'false',
    fronts: ['action'],
  },
  mode: {
    ...runOptions.mode,
    kind: choice('mode', { queued: 'queued', superseded: 'superseded', parallel: 'parallel' }),
    help: 'Runs pass the gate in order (`queued`), a newer one ends the request of an older one (`superseded`), or each has its own (`parallel`).',
  },
  per: runOptions.per,
  environment: runOptions.environment,
  stale: {
    ...runOptions.stale,
    help: 'What becomes of a run that is older than one that has passed the gate: `skip` it, or `run` it once approved, as for a rollback.',
    defaultHelp: '`skip`',
    fronts: ['action', 'plugin'],
  },
  store: {
    ...runOptions.store,
    help: 'Where the gate keeps track of its runs: `github`, `s3://bucket/prefix`, or a directory that all agents share.',
    defaultHelp: "in the plugin none, so that only a branch's latest commit can pass",
  },
  steps: {
    name: 'steps',
    kind: text('file'),
    help: 'The pipeline file to upload once the gate has opened.',
    fronts: ['plugin'],
  },
  stepAttributes: stepAttributesOption,
  tally: {
    name: 'tally',
    kind: text('record'),
    help: 'Set by `approve` on the step that it uploads after each block step. Not for writing by hand.',
    fronts: ['plugin'],
    advanced: true,
  },
  token: { ...runOptions.token, fronts: ['action'] },
};
