import { ConfigurationError } from '../../src/base/errors.ts';
import { runOptions } from '../../src/options/tables/command-options.ts';
import { cacheHit, overallStatus } from '../../src/report/outputs.ts';
import { restoreText, saveText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import { conclude } from '../outcomes.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

export const runCommand: Subcommand = {
  name: 'run',
  summary: 'Restore, run a command, then save',
  details: 'The command gets PITLANE_CACHE_HIT and PITLANE_STATUS. pitlane exits as the command did.',
  example: `pitlane run --path node_modules --key 'npm-{{ checksum "package-lock.json" }}' --skip-on-hit -- npm ci`,
  options: [...cacheFlags('restore', 'save'), ...Object.values(runOptions)],
  takesCommand: true,

  async run(invocation) {
    const { output, controls } = invocation;
    if (!invocation.command[0]) throw new ConfigurationError('No command to run. Put one after "--", as in: -- npm ci');
    const { skipOnHit } = invocation.settings(runOptions);
    const [settings, context] = [await invocation.caches(), await invocation.context()];

    const { restoreCaches } = await import('../../src/cache/restore/restore.ts');
    const { report, handover } = await restoreCaches(settings, context, controls);
    output.log(restoreText(report));
    const verdict = conclude(output, report);
    const status = overallStatus(report);
    if (verdict !== exitCodes.done || (skipOnHit && status === 'hit')) {
      if (verdict === exitCodes.done) output.note('Skipped the command, because of --skip-on-hit.');
      output.result(report, []);
      return verdict;
    }

    const { runChild } = await import('../child.ts');
    const { exitCode, job } = await runChild(invocation, {
      PITLANE_CACHE_HIT: cacheHit(report) ?? 'false',
      PITLANE_STATUS: status,
    });
    const { saveCaches } = await import('../../src/cache/save/save.ts');
    // After a cancel this only reports why nothing is saved, which the aborted signal would prevent.
    const save = await saveCaches(settings, context, { job, handover }, job === 'cancelled' ? {} : controls);
    output.log(saveText(save));
    conclude(output, save);
    output.result({ ...report, command: { exitCode }, save }, []);
    return exitCode;
  },
};
