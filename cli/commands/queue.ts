import { contextOptions } from '../../src/options/tables/command-options.ts';
import { queueOptions } from '../../src/options/tables/turn-options.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const queueCommand: Subcommand = {
  name: 'queue',
  summary: 'Show who holds and who waits, or free a slot',
  details: 'Without an option that names a group, it shows every busy group of the store.',
  example: 'pitlane queue --store s3://ci-cache/pitlane --release 3f2a9c1e',
  options: [...Object.values(queueOptions), ...Object.values(contextOptions)],

  async run(invocation) {
    const query = invocation.settings(queueOptions);
    const { inspectQueues } = await import('../../src/runs/turn/inspect.ts');
    const { queueText } = await import('../../src/report/turn.ts');
    const report = await inspectQueues(query, await invocation.context(), invocation.controls);
    invocation.output.result(report, queueText(report, Date.now()));
    return exitCodes.done;
  },
};
