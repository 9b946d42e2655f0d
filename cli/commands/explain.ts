import { explainText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import { present } from '../outcomes.ts';
import type { Subcommand } from '../subcommand.ts';
import { lookupFlags } from './exists.ts';

export const explainCommand: Subcommand = {
  name: 'explain',
  summary: 'Tell what a restore would find, and why it would be no exact hit',
  details: 'It changes no file and marks no entry used. Exits with 1 if the store cannot tell.',
  example: `pitlane explain --store github --pull-request 12 --path ~/.npm --key 'npm-{{ checksum "package-lock.json" }}'`,
  options: lookupFlags,

  async run(invocation) {
    const settings = await invocation.caches();
    const { explainCaches } = await import('../../src/cache/explain/on-demand.ts');
    const report = await explainCaches(settings, await invocation.context(), invocation.controls);
    present(invocation.output, report, explainText(report));
    return report.caches.some(({ status }) => status === 'error' || status === 'skipped')
      ? exitCodes.failed
      : exitCodes.done;
  },
};
