/** The subcommands that list, check and delete a store's entries. */

import { ConfigurationError } from '../../src/base/errors.ts';
import { contextOptions, deleteOptions, listOptions, verifyOptions } from '../../src/options/tables/command-options.ts';
import { type PruneSettings, pruneOptions } from '../../src/options/tables/prune-options.ts';
import { dependentsText, entriesText, verifyText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const listCommand: Subcommand = {
  name: 'list',
  summary: 'List the entries of a store, newest first',
  examples: [
    { purpose: 'List what this machine has stored for this project', command: 'pitlane list' },
    {
      purpose: "List the entries in GitHub's cache whose keys start with npm-",
      command: 'pitlane list npm- --store github',
    },
  ],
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

export const verifyCommand: Subcommand = {
  name: 'verify',
  summary: 'Download stored entries and check every byte',
  details: 'It exits with 1 if any is damaged.',
  examples: [
    {
      purpose: 'Check the npm entries in a bucket, and delete the damaged ones',
      command: 'pitlane verify npm- --store s3://ci-cache/app --delete',
    },
  ],
  options: [...Object.values(verifyOptions), ...Object.values(contextOptions)],
  operand: verifyOptions.key,

  async run(invocation) {
    const { verifyEntries } = await import('../../src/cache/admin/verify.ts');
    const { query, context } = await invocation.query(verifyOptions);
    const report = await verifyEntries(query, context, invocation.controls);
    invocation.output.result(report, verifyText(report));
    return report.entries.some(({ fault }) => fault) ? exitCodes.failed : exitCodes.done;
  },
};

export const deleteCommand: Subcommand = {
  name: 'delete',
  summary: 'Delete entries by key',
  details:
    "It looks in this run's own branch or pull request, unless --all-scopes is given. It also deletes, and names, the deltas and aliases that need those entries.",
  examples: [
    {
      purpose: 'Show which entries have a key that starts with npm-',
      command: 'pitlane delete npm- --prefix --dry-run',
    },
    { purpose: 'Delete one key from every branch and pull request', command: 'pitlane delete dist-v1 --all-scopes' },
  ],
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

export const pruneCommand: Subcommand = {
  name: 'prune',
  summary: 'Delete the entries that no run needs any more',
  details:
    'It deletes the entries of closed pull requests, deleted branches and finished builds, then superseded and unused ones. ' +
    'It exits with 1 if it could not delete them all.',
  examples: [
    {
      purpose: "Show what would go to bring GitHub's cache under 8 GB",
      command: 'pitlane prune --store github --max-size 8GB --dry-run',
    },
  ],
  forgottenFlag: 'store',
  options: [...Object.values(pruneOptions), ...Object.values(contextOptions)],

  async run(invocation) {
    const { output, controls } = invocation;
    const settings = invocation.settings(pruneOptions) as PruneSettings;
    const { pruneStore } = await import('../../src/prune/prune.ts');
    const { pruneSection } = await import('../../src/report/prune-rendering.ts');
    const report = await pruneStore(settings, await invocation.context(), controls);
    if (output.json) output.result(report, []);
    else output.resultInSections(report, [pruneSection(report)]);
    for (const notice of report.notices) output.note(notice);
    output.warn(report.warnings);
    if (report.reason === undefined) return exitCodes.done;
    output.error(report.reason);
    return exitCodes.failed;
  },
};
