import type { Option } from '../option.ts';
import { approvalOptions } from './approval-options.ts';
import { planOptions } from './plan-options.ts';
import { pruneOptions } from './prune-options.ts';
import { turnOptions } from './turn-options.ts';

export interface PluginTask {
  help: string;
  options: Readonly<Record<string, Option>>;
  /** Options that the task takes from the plugin's top level, unless it sets them itself. */
  inherits: readonly string[];
}

/** The plugin's keys that ask for other work than caching. Each holds a map of its options, or `true`. */
export const pluginTasks = {
  prune: {
    help: 'After the command, delete the cache entries that no build needs any more.',
    options: pruneOptions,
    inherits: ['store', 'namespace'],
  },
  plan: {
    help:
      'After the command, upload a file of steps inside a concurrency group, which controls how builds may ' +
      'overlap.',
    options: planOptions,
    inherits: ['store'],
  },
  turn: {
    help:
      "Before the command, wait in pitlane's own queue until this job may run. The job holds its slot until it " +
      'ends.',
    options: turnOptions,
    inherits: ['store'],
  },
  approve: {
    help: 'After the command, ask people for approval. Once they have given it, upload a file of steps.',
    options: approvalOptions,
    inherits: ['store'],
  },
} satisfies Record<string, PluginTask>;

export type TaskKey = keyof typeof pluginTasks;
