import { contextOptions, listOptions } from '../../src/options/tables/command-options.ts';
import { entriesText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const listCommand: Subcommand = {
  name: 'list',
  summary: 'List the entries of a store, newest first',
  example: 'pitlane list npm- --store github',
  options: [...Object.values(listOptions), ...Object.values(contextOptions)],
  operand: listOptions.key,

  async run(invocation) {
    const { listEntries } = await import('../../src/cache/admin/entries.ts');
    const { query, context } = await invocation.query(listOptions);
    const report = await listEntries(query, context, invocation.controls);
    invocation.output.result(report, entriesText(report));
    return exitCodes.done;
  },
};
