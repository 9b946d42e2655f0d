import { choice, duration, integer, someOf, text } from '../kinds.ts';
import type { OptionTable } from '../option.ts';
import { itemOptions } from './cache-options.ts';

export type ConcurrencyMode = 'queued' | 'superseded' | 'preempt' | 'parallel';

export type GroupDimension = 'project' | 'workflow' | 'branch' | 'environment';

/** What names a group. */
export interface GroupSettings {
  /** Absent means the workflow, and the environment if there is one. */
  per?: GroupDimension[];
  environment?: string;
  stage?: string;
  /** A template. */
  group?: string;
}

/** How runs may overlap, as the user configured it. */
export interface RunSettings extends GroupSettings {
  mode: ConcurrencyMode;
  slots: number;
  supersedePer: 'group' | 'branch';
  maxQueue: number;
  /** In milliseconds, like `lease`. */
  wait: number;
  lease: number;
  /** Absent means `skip` in the modes superseded and preempt, else `run`. */
  stale?: 'skip' | 'run';
  store?: string;
  token?: string;
}

export const groupOptions: OptionTable<GroupSettings> = {
  per: {
    name: 'per',
    kind: someOf('part', ['project', 'workflow', 'branch', 'environment']),
    help:
      'What runs must have in common to be in the same group, and so to wait for one another: any of `project`, ' +
      '`workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow ' +
      'its own group.',
    defaultHelp: '`workflow`, and `environment` if one is set',
  },
  environment: {
    name: 'environment',
    kind: text('name'),
    help:
      'The environment that the run deploys to, such as `production`. By default, each environment has its own ' +
      'group.',
    refusesBlank: true,
  },
  stage: {
    name: 'stage',
    kind: text('name'),
    help:
      'The name of this stage of the pipeline, such as `test`. Each stage gets its own group, so that several ' +
      'runs can be under way and follow one another through the stages.',
  },
  group: {
    name: 'group',
    kind: text('template'),
    help:
      'Your own name for the group, as text or a template, instead of the one that `per` and `environment` give. ' +
      'Runs of any project or platform that use the same name share the group.',
    refusesBlank: true,
  },
};

/** Every option that says how runs may overlap. `plan`, `turn` and `approve` each take some of them. */
export const runOptions: OptionTable<RunSettings> = {
  mode: {
    name: 'mode',
    kind: choice('mode', { queued: 'queued', superseded: 'superseded', preempt: 'preempt', parallel: 'parallel' }),
    help:
      'What happens to new runs while one of their group is running. With `queued`, they all wait their turn. ' +
      'With `superseded`, they wait, and each replaces those that were waiting before it. With `preempt`, a new ' +
      'run cancels the running one. With `parallel`, they all run at once.',
    default: 'queued',
  },
  ...groupOptions,
  slots: {
    name: 'slots',
    kind: integer('count', { min: 1, max: 1000 }),
    help: 'How many runs of the group may run at the same time. Each of them holds one slot.',
    default: '1',
  },
  supersedePer: {
    name: 'supersede-per',
    kind: choice('part', { group: 'group', branch: 'branch' }),
    help: 'Which waiting runs a new run replaces: all in its `group`, or only those of its own `branch`.',
    default: 'group',
    advanced: true,
  },
  maxQueue: {
    name: 'max-queue',
    kind: integer('count', { min: 0, max: 200 }),
    help: 'How many runs may wait for a slot. pitlane refuses a run that arrives when the queue is full.',
    default: '50',
    advanced: true,
  },
  wait: {
    name: 'wait',
    kind: duration({ min: '1s', max: '5d' }),
    help: 'How long a run waits for a slot before it gives up.',
    default: '1h',
  },
  lease: {
    name: 'lease',
    kind: duration({ min: '1s', max: '1h' }),
    help:
      'How long a run keeps its slot after it stops responding, as when its machine dies. On the `github` store, ' +
      "pitlane goes by the status of the run's job instead.",
    default: '60s',
    advanced: true,
  },
  stale: {
    name: 'stale',
    kind: choice('what', { skip: 'skip', run: 'run' }),
    help:
      'What to do with a run if a newer commit of its branch has already had its turn: `skip` it, or `run` it. A ' +
      "tag's run is compared with those of other tags.",
    defaultHelp: '`skip` in the modes `superseded` and `preempt`, otherwise `run`',
  },
  store: {
    name: 'store',
    kind: text('store'),
    help:
      'Where the queue is stored: `github`, `s3://bucket/prefix`, or a folder. In CI, every agent must reach the ' +
      'same one.',
    frontDefaults: { action: 'github' },
    defaultHelp: "outside CI, a folder inside the user's cache folder",
  },
  token: { ...itemOptions.token, help: "The token with which pitlane calls GitHub's REST API.", phases: undefined },
};

export function skipsStale({ stale, mode }: Pick<RunSettings, 'stale' | 'mode'>): boolean {
  return stale ? stale === 'skip' : mode === 'superseded' || mode === 'preempt';
}
