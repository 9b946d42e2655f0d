import type { Option } from '../../src/options/option.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { overallStatus } from '../../src/report/outputs.ts';
import { restoreText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import { present } from '../outcomes.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

const fixed = { restore: 'always', lookupOnly: true, failOnCacheMiss: false } as const;
const { restore, lookupOnly, failOnCacheMiss, warm } = cacheOptions;
const fixedOptions: Option[] = [restore, lookupOnly, failOnCacheMiss, warm];

/** The flags of a subcommand that only looks. */
export const lookupFlags: Option[] = cacheFlags('restore').filter((option) => !fixedOptions.includes(option));

export const existsCommand: Subcommand = {
  name: 'exists',
  summary: 'Tell whether a restore would find an entry',
  details: 'Exits with 0 if every cache has a hit or a fallback, 3 on a miss, and 1 if the store cannot tell.',
  example: `pitlane exists --path dist --key 'dist-{{ commit }}' || make dist`,
  options: lookupFlags,

  async run(invocation) {
    const settings = (await invocation.caches()).map((cache) => ({ ...cache, ...fixed }));
    const { restoreCaches } = await import('../../src/cache/restore/restore.ts');
    const { report } = await restoreCaches(settings, await invocation.context(), invocation.controls);
    present(invocation.output, report, restoreText(report));
    if (overallStatus(report) === 'error') return exitCodes.failed;
    return report.caches.every(({ status }) => status === 'hit' || status === 'fallback')
      ? exitCodes.done
      : exitCodes.miss;
  },
};
