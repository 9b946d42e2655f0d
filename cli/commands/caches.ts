/** The subcommands that restore, save and look up caches. */

import { ConfigurationError } from '../../src/base/errors.ts';
import type { Option } from '../../src/options/option.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { runCommandOptions, saveOptions } from '../../src/options/tables/command-options.ts';
import { cacheHit, failuresOf, noticesOf, overallStatus, warningsOf } from '../../src/report/outputs.ts';
import type { RestoreReport, SaveReport } from '../../src/report/report.ts';
import { explainText, restoreText, saveText } from '../../src/report/text.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Output } from '../output.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

/** Prints a report's notices, warnings and failures, and returns the exit code that it calls for. */
function printProblems(output: Output, report: RestoreReport | SaveReport): number {
  for (const notice of noticesOf(report)) output.note(notice);
  output.warn(warningsOf(report));
  const failures = failuresOf(report);
  for (const failure of failures) output.error(failure);
  if (report.caches.some(({ failure }) => failure === 'error')) return exitCodes.failed;
  return failures.length > 0 ? exitCodes.miss : exitCodes.done;
}

/** Prints a report as the subcommand's result. Under `--json`, its text still goes to standard error. */
function printReport(output: Output, report: RestoreReport | SaveReport, lines: string[]): number {
  output.isOnlyLog = true;
  if (output.json) output.log(lines);
  output.result(report, lines);
  return printProblems(output, report);
}

export const runCommand: Subcommand = {
  name: 'run',
  summary: 'Restore, run a command, then save',
  details: 'The command gets PITLANE_CACHE_HIT and PITLANE_STATUS. pitlane exits as the command did.',
  example: `pitlane run --path node_modules --key 'npm-{{ checksum "package-lock.json" }}' --skip-on-hit -- npm ci`,
  options: [...cacheFlags('restore', 'save'), ...Object.values(runCommandOptions)],
  takesCommand: true,

  async run(invocation) {
    const { output, controls } = invocation;
    if (!invocation.command[0]) throw new ConfigurationError('No command to run. Put one after "--", as in: -- npm ci');
    const { skipOnHit } = invocation.settings(runCommandOptions);
    const { settings, context } = await invocation.caches();

    const { restoreCaches } = await import('../../src/cache/restore/restore.ts');
    const { report, handover } = await restoreCaches(settings, context, controls);
    output.log(restoreText(report));
    const restoreExitCode = printProblems(output, report);
    const status = overallStatus(report);
    const restoreFailed = restoreExitCode !== exitCodes.done;
    if (restoreFailed || (skipOnHit && status === 'hit')) {
      if (!restoreFailed) output.note('Skipped the command, because of --skip-on-hit.');
      output.result(report, []);
      return restoreExitCode;
    }

    const { runChild } = await import('../child.ts');
    const { exitCode, job } = await runChild(invocation, {
      PITLANE_CACHE_HIT: cacheHit(report) ?? 'false',
      PITLANE_STATUS: status,
    });
    const { saveCaches } = await import('../../src/cache/save/save.ts');
    // After a cancel, the save only reports why it saves nothing. It gets no signal, as an aborted one would stop that.
    const save = await saveCaches(settings, context, { job, handover }, job === 'cancelled' ? {} : controls);
    output.log(saveText(save));
    printProblems(output, save);
    output.result({ ...report, command: { exitCode }, save }, []);
    return exitCode;
  },
};

export const restoreCommand: Subcommand = {
  name: 'restore',
  summary: 'Restore caches',
  example: `pitlane restore --path ~/.npm --key 'npm-{{ checksum "package-lock.json" }}' --restore-keys npm-`,
  options: cacheFlags('restore'),

  async run(invocation) {
    const { settings, context } = await invocation.caches();
    const { restoreCaches } = await import('../../src/cache/restore/restore.ts');
    const { report } = await restoreCaches(settings, context, invocation.controls);
    return printReport(invocation.output, report, restoreText(report));
  },
};

export const saveCommand: Subcommand = {
  name: 'save',
  summary: 'Save caches',
  details: 'The key is computed now, from the files as they are.',
  example: `pitlane save --path ~/.npm --key 'npm-{{ checksum "package-lock.json" }}'`,
  options: [...cacheFlags('save'), ...Object.values(saveOptions)],

  async run(invocation) {
    const { jobStatus: job = 'passed' } = invocation.settings(saveOptions);
    const { settings, context } = await invocation.caches();
    const { saveCaches } = await import('../../src/cache/save/save.ts');
    const report = await saveCaches(settings, context, { job }, invocation.controls);
    return printReport(invocation.output, report, saveText(report));
  },
};

const lookupSettings = { restore: 'always', lookupOnly: true, failOnCacheMiss: false } as const;
const { restore, lookupOnly, failOnCacheMiss, warm } = cacheOptions;
const optionsSetByLookup: Option[] = [restore, lookupOnly, failOnCacheMiss, warm];

/** The flags of `exists` and `explain`, which look an entry up without restoring it. */
const lookupFlags: Option[] = cacheFlags('restore').filter((option) => !optionsSetByLookup.includes(option));

export const existsCommand: Subcommand = {
  name: 'exists',
  summary: 'Tell whether a restore would find an entry',
  details: 'Exits with 0 if every cache has a hit or a fallback, 3 on a miss, and 1 if the store cannot tell.',
  example: `pitlane exists --path dist --key 'dist-{{ commit }}' || make dist`,
  options: lookupFlags,

  async run(invocation) {
    const { settings, context } = await invocation.caches();
    const lookups = settings.map((cache) => ({ ...cache, ...lookupSettings }));
    const { restoreCaches } = await import('../../src/cache/restore/restore.ts');
    const { report } = await restoreCaches(lookups, context, invocation.controls);
    printReport(invocation.output, report, restoreText(report));
    if (overallStatus(report) === 'error') return exitCodes.failed;
    const allFound = report.caches.every(({ status }) => status === 'hit' || status === 'fallback');
    return allFound ? exitCodes.done : exitCodes.miss;
  },
};

export const explainCommand: Subcommand = {
  name: 'explain',
  summary: 'Tell what a restore would find, and why it would be no exact hit',
  details: 'It changes no file and marks no entry used. Exits with 1 if the store cannot tell.',
  example: `pitlane explain --store github --pull-request 12 --path ~/.npm --key 'npm-{{ checksum "package-lock.json" }}'`,
  options: lookupFlags,

  async run(invocation) {
    const { settings, context } = await invocation.caches();
    const { explainCaches } = await import('../../src/cache/explain/on-demand.ts');
    const report = await explainCaches(settings, context, invocation.controls);
    printReport(invocation.output, report, explainText(report));
    const isUnknown = report.caches.some(({ status }) => status === 'error' || status === 'skipped');
    return isUnknown ? exitCodes.failed : exitCodes.done;
  },
};
