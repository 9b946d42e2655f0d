import { ConfigurationError } from '../../src/base/errors.ts';
import { contextOptions, deleteOptions } from '../../src/options/tables/command-options.ts';
import { dependentsText, entriesText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const deleteCommand: Subcommand = {
  name: 'delete',
  summary: 'Delete entries by key',
  details:
    "It looks in this run's own branch or pull request, unless --all-scopes is given. Deltas and aliases that rest on those entries go too, and are named.",
  example: 'pitlane delete npm- --prefix --dry-run',
  options: [...Object.values(deleteOptions), ...Object.values(contextOptions)],
  operand: deleteOptions.key,

  async run(invocation) {
    const query = invocation.settings(deleteOptions);
    if (!query.key) throw new ConfigurationError('Nothing to delete. Give a key; "pitlane list" shows them.');
    const context = await invocation.context();
    const { expandTemplate } = await import('../../src/keys/template.ts');
    const { text: key, gaps } = await expandTemplate(query.key, context);
    // With --prefix, an empty part would widen what is deleted.
    if (gaps[0] || key === '') {
      throw new ConfigurationError(
        `Part of the key is empty${gaps[0] ? `, because ${gaps[0]}` : ''}. Write the key out.`,
      );
    }
    const { deleteEntries } = await import('../../src/cache/admin/entries.ts');
    const report = await deleteEntries({ ...query, key }, context, invocation.controls);
    const hint = query.allScopes ? '' : " in this run's own scope. --all-scopes looks in the others too";
    const lines =
      report.entries.length === 0
        ? [`No entry matches${hint}.`]
        : [query.dryRun ? 'Would delete:' : 'Deleted:', ...entriesText(report), ...dependentsText(report)];
    invocation.output.result(report, lines);
    return exitCodes.done;
  },
};
