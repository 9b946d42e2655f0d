import { contextOptions, verifyOptions } from '../../src/options/tables/command-options.ts';
import { verifyText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const verifyCommand: Subcommand = {
  name: 'verify',
  summary: 'Download stored entries and check every byte',
  details: 'It exits with 1 if any is damaged.',
  example: 'pitlane verify npm- --store s3://ci-cache/app --delete',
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
