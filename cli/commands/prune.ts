import { contextOptions } from '../../src/options/tables/command-options.ts';
import { type PruneSettings, pruneOptions } from '../../src/options/tables/prune-options.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const pruneCommand: Subcommand = {
  name: 'prune',
  summary: 'Delete the entries that no run needs any more',
  details:
    'Those of closed pull requests, deleted branches and finished builds go, then superseded and unused ones. ' +
    'It exits with 1 if any that should go is left.',
  example: 'pitlane prune --store github --max-size 8GB --dry-run',
  options: [...Object.values(pruneOptions), ...Object.values(contextOptions)],

  async run(invocation) {
    const { output, controls } = invocation;
    const settings = invocation.settings(pruneOptions) as PruneSettings;
    const { pruneStore } = await import('../../src/prune/prune.ts');
    const { pruneText } = await import('../../src/report/prune-rendering.ts');
    const report = await pruneStore(settings, await invocation.context(), controls);
    output.result(report, pruneText(report));
    for (const notice of report.notices) output.note(notice);
    output.warn(report.warnings);
    if (report.reason === undefined) return exitCodes.done;
    output.error(report.reason);
    return exitCodes.failed;
  },
};
