import { saveOptions } from '../../src/options/tables/command-options.ts';
import { saveText } from '../../src/report/text.ts';
import { present } from '../outcomes.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

export const saveCommand: Subcommand = {
  name: 'save',
  summary: 'Save caches',
  details: 'The key is computed now, from the files as they are.',
  example: `pitlane save --path ~/.npm --key 'npm-{{ checksum "package-lock.json" }}'`,
  options: [...cacheFlags('save'), ...Object.values(saveOptions)],

  async run(invocation) {
    const { jobStatus: job = 'passed' } = invocation.settings(saveOptions);
    const [settings, context] = [await invocation.caches(), await invocation.context()];
    const { saveCaches } = await import('../../src/cache/save/save.ts');
    const report = await saveCaches(settings, context, { job }, invocation.controls);
    return present(invocation.output, report, saveText(report));
  },
};
