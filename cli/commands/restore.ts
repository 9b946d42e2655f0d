import { restoreText } from '../../src/report/text.ts';
import { present } from '../outcomes.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

export const restoreCommand: Subcommand = {
  name: 'restore',
  summary: 'Restore caches',
  example: `pitlane restore --path ~/.npm --key 'npm-{{ checksum "package-lock.json" }}' --restore-keys npm-`,
  options: cacheFlags('restore'),

  async run(invocation) {
    const [settings, context] = [await invocation.caches(), await invocation.context()];
    const { restoreCaches } = await import('../../src/cache/restore/restore.ts');
    const { report } = await restoreCaches(settings, context, invocation.controls);
    return present(invocation.output, report, restoreText(report));
  },
};
