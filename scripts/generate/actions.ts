import { describeDefault, type Option } from '../../src/options/option.ts';
import { type ActionName, actionOptions, notGiven } from '../../src/options/tables/actions.ts';

const restoreOutputs: Record<string, string> = {
  'cache-hit':
    '`true` after an exact match, `false` after a fallback, unset on a miss. With several caches, `true` only if all hit.',
  'cache-primary-key': 'The key, with its template expanded.',
  'cache-matched-key': 'The key of the entry that was found.',
  status: '`hit`, `fallback`, `miss`, `error` or `skipped`.',
  report: 'What happened to each cache, as JSON.',
};

const saveOutputs: Record<string, string> = {
  status: '`saved`, `unchanged`, `skipped` or `error`.',
  report: 'What happened to each cache, as JSON.',
};

interface Action {
  name: string;
  description: string;
  outputs: Record<string, string>;
  /** `main` and `post` name steps of `action/index.ts`. */
  runs: { main: string; post?: string; 'post-if'?: string };
  /** Whether it takes `job-status`. */
  toldJobStatus?: boolean;
  /** Whether it takes `check-run-id`. */
  toldJobId?: boolean;
  /** Defaults that differ from the table's. */
  defaults?: Record<string, string>;
}

export const actions: Record<ActionName, Action> = {
  root: {
    name: 'pitlane',
    description: 'Restore caches now and save them when the job ends. A fast, verified replacement for actions/cache.',
    outputs: restoreOutputs,
    // The post step has to start after a failure, as only it can read `save-on-failure`.
    runs: { main: 'main', post: 'post', 'post-if': '!cancelled()' },
    toldJobStatus: true,
  },
  restore: {
    name: 'pitlane restore',
    description: 'Restore caches without saving them later.',
    outputs: restoreOutputs,
    runs: { main: 'restore' },
    toldJobStatus: true,
  },
  save: {
    name: 'pitlane save',
    description: 'Save caches now.',
    outputs: saveOutputs,
    runs: { main: 'save' },
    toldJobStatus: true,
    // This step runs after a failure only if its own `if:` asks for that.
    defaults: { 'save-on-failure': 'true' },
  },
  prune: {
    name: 'pitlane prune',
    description:
      'Delete the cache entries of closed pull requests and deleted branches, and superseded and unused ones.',
    outputs: {
      status: '`complete`, or `incomplete` if anything that should go is left.',
      deleted: 'How many entries were deleted, or in a dry run would be.',
      freed: 'Their size in bytes.',
      report: 'What went and why, as JSON. Each list in it stops at 100 rows.',
    },
    runs: { main: 'prune' },
  },
  plan: {
    name: 'pitlane plan',
    description: 'Work out the concurrency values that give a later job its run mode.',
    outputs: {
      group: 'For `concurrency.group`.',
      'cancel-in-progress': "`true` or `false`. Compare it with `'true'` for `concurrency.cancel-in-progress`.",
      queue: '`single` or `max`, for `concurrency.queue`.',
      stale: '`true` if a later commit of the branch has been planned already, else `false`.',
      skip: '`true` if the run is stale and the option `stale` is `skip`, else `false`. For the `if:` of the later job.',
    },
    runs: { main: 'plan' },
  },
  turn: {
    name: 'pitlane turn',
    description: 'Wait for a slot in a group, and hold it until the job ends or a later step releases it.',
    outputs: {
      status: '`granted`, `superseded`, `full` or `timed-out`. Unless granted, the step fails.',
      waited: 'How long it waited, in seconds.',
      fence: 'A number that rises with each grant of the group. Later steps also get it as `PITLANE_FENCE`.',
    },
    runs: { main: 'turn', post: 'turn-post', 'post-if': 'always()' },
    toldJobId: true,
  },
  approve: {
    name: 'pitlane approve',
    description: 'Let a run go on only when enough different people have approved it.',
    outputs: {
      status:
        '`approved`, `rejected`, `pending`, `expired` or `superseded`; `error` if it could not be found out. Unless approved, the step fails.',
      approvers: 'The logins of those who approved, with commas between them.',
    },
    runs: { main: 'approve' },
  },
};

export const actionNames = Object.keys(actions) as ActionName[];

export const manifestPath = (action: ActionName): string =>
  action === 'root' ? 'action.yml' : `action/${action}/action.yml`;

/** Plain defaults stay out of the manifest, so that the parser can tell an input that was given from one that was not. */
function input(option: Option, override: string | undefined): object {
  const fallback = option.expression ? `\${{ ${option.expression} }}` : override;
  const described = fallback ? undefined : describeDefault(option, 'action');
  return {
    description: described ? `${option.help} Default: ${described}.` : option.help,
    required: false,
    default: option.name === 'key' || option.name === 'path' ? notGiven : fallback,
    deprecationMessage: option.deprecated,
  };
}

const jobStatus = {
  description: 'Tells the action whether the job has failed. Leave it as it is.',
  required: false,
  default: '${{ job.status }}',
};

const jobId = {
  description: 'Tells the action which job it runs in. Leave it as it is.',
  required: false,
  default: '${{ job.check_run_id }}',
};

export function actionManifest(action: ActionName): object {
  const { name, description, outputs, runs, defaults, toldJobStatus, toldJobId } = actions[action];
  const script = (step: string): string => `${action === 'root' ? '' : '../../'}dist/action/${step}.js`;
  const inputs = actionOptions(action).map((option) => [option.name, input(option, defaults?.[option.name])]);
  return {
    name,
    description,
    author: 'The pitlane authors',
    inputs: {
      ...Object.fromEntries(inputs),
      ...(toldJobStatus && { 'job-status': jobStatus }),
      ...(toldJobId && { 'check-run-id': jobId }),
    },
    outputs: Object.fromEntries(Object.entries(outputs).map(([output, help]) => [output, { description: help }])),
    runs: { using: 'node24', ...runs, main: script(runs.main), post: runs.post && script(runs.post) },
    branding: { icon: 'fast-forward', color: 'red' },
  };
}
