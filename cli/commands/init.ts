import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { contextOptions } from '../../src/options/tables/command-options.ts';
import { initOptions } from '../../src/options/tables/init-options.ts';
import { planOptions } from '../../src/options/tables/plan-options.ts';
import type { Subcommand } from '../subcommand.ts';

const { preset, path, key, restoreKeys, store } = cacheOptions;

export const initCommand: Subcommand = {
  name: 'init',
  summary: 'Add caching to a workflow or pipeline',
  details: 'It asks what no flag has answered, shows a diff, and writes once you agree.',
  examples: [
    { purpose: 'Answer a few questions, and see the change before it is written', command: 'pitlane init' },
    { purpose: 'See how the caches that you have now would be converted', command: 'pitlane init --migrate --dry-run' },
    {
      purpose: 'Name your copy of pitlane, so that it is not asked for',
      command: 'pitlane init --source my-org/pitlane',
    },
  ],
  options: [
    ...Object.values(initOptions),
    { ...preset, defaultHelp: 'for each job, the presets of the tools that it runs' },
    path,
    key,
    restoreKeys,
    { ...store, defaultHelp: "the platform's default" },
    { ...planOptions.mode, default: undefined },
    planOptions.steps,
    contextOptions.defaultBranch,
  ],

  run: async (invocation) => (await import('../init/index.ts')).init(invocation),
};
