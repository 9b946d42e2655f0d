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
    help: 'Which runs share a group: those with the same `project`, `workflow`, `branch` or `environment`. Name any of them.',
    defaultHelp: '`workflow`, and `environment` if one is set',
  },
  environment: {
    name: 'environment',
    kind: text('name'),
    help: 'What is being deployed to.',
    refusesBlank: true,
  },
  stage: {
    name: 'stage',
    kind: text('name'),
    help: 'Gives this stage a group of its own, so that runs follow one another through the stages.',
  },
  group: {
    name: 'group',
    kind: text('template'),
    help: 'Names the group yourself, instead of `per` and `environment`. Any project or platform that gives the same name shares it.',
    refusesBlank: true,
  },
};

/** Every option that says how runs may overlap. `plan`, `turn` and `approve` each take some of them. */
export const runOptions: OptionTable<RunSettings> = {
  mode: {
    name: 'mode',
    kind: choice('mode', { queued: 'queued', superseded: 'superseded', preempt: 'preempt', parallel: 'parallel' }),
    help:
      'While a run is under way, later ones all wait (`queued`), wait and replace one another (`superseded`), ' +
      'cancel it (`preempt`), or run beside it (`parallel`).',
    default: 'queued',
  },
  ...groupOptions,
  slots: {
    name: 'slots',
    kind: integer('count', { min: 1, max: 1000 }),
    help: 'How many runs may go at once.',
    default: '1',
  },
  supersedePer: {
    name: 'supersede-per',
    kind: choice('part', { group: 'group', branch: 'branch' }),
    help: "Which waiters a run replaces: all of its `group`, or only its own `branch`'s.",
    default: 'group',
    advanced: true,
  },
  maxQueue: {
    name: 'max-queue',
    kind: integer('count', { min: 0, max: 200 }),
    help: 'How many runs may wait. Later arrivals are refused.',
    default: '50',
    advanced: true,
  },
  wait: {
    name: 'wait',
    kind: duration({ min: '1s', max: '5d' }),
    help: 'The longest that a run waits for a slot.',
    default: '1h',
  },
  lease: {
    name: 'lease',
    kind: duration({ min: '1s', max: '1h' }),
    help: "How long a holder that has fallen silent keeps its slot. On the `github` store its job's status decides instead.",
    default: '60s',
    advanced: true,
  },
  stale: {
    name: 'stale',
    kind: choice('what', { skip: 'skip', run: 'run' }),
    help: 'What becomes of a run whose commit is older than one of its branch, or among tags, that has had its turn: `skip` it, or `run` it.',
    defaultHelp: '`skip` in the modes `superseded` and `preempt`, else `run`',
  },
  store: {
    name: 'store',
    kind: text('store'),
    help: 'Where the queue lives: `github`, `s3://bucket/prefix`, or a directory. In CI, every agent has to share it.',
    frontDefaults: { action: 'github' },
    defaultHelp: "outside CI, a directory under the user's cache folder",
  },
  token: { ...itemOptions.token, help: "A token for GitHub's REST API.", phases: undefined },
};

export function skipsStale({ stale, mode }: Pick<RunSettings, 'stale' | 'mode'>): boolean {
  return stale ? stale === 'skip' : mode === 'superseded' || mode === 'preempt';
}
