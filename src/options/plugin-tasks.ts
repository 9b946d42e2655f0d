import type { Option } from './option.ts';
import { pruneOptions } from './prune-options.ts';

export interface PluginTask {
  help: string;
  options: Readonly<Record<string, Option>>;
  /** Options that it takes from beside its key, unless it sets them itself. */
  inherits: readonly string[];
}

/** The plugin's keys that ask for other work than caching. Each holds a map of its options, or `true`. */
export const pluginTasks = {
  prune: {
    help: 'Prune the store after the command.',
    options: pruneOptions,
    inherits: ['store', 'namespace'],
  },
} satisfies Record<string, PluginTask>;

export type TaskKey = keyof typeof pluginTasks;
