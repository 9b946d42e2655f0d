import { createHash } from 'node:crypto';
import type { Controls } from '../src/base/controls.ts';
import { cachesOfStep } from '../src/cache/config-file/step-caches.ts';
import type { CacheSettings } from '../src/options/tables/cache-settings.ts';
import { restoreSections, saveSections } from '../src/report/cache-sections.ts';
import { cacheHit, failuresOf, noticesOf, overallStatus, warningsOf } from '../src/report/outputs.ts';
import type { RestoreReport, SaveReport } from '../src/report/report.ts';
import type { Section } from '../src/report/section.ts';
import { exportVariables } from './agent.ts';
import type { Configuration } from './configuration.ts';
import { warnOfUnseenPaths, warnOfUnseenVariables } from './containers.ts';
import { contextIn, readJobRecord, writeJobRecord } from './job.ts';
import { beginTask, logResult, logSection, secrets, warn } from './log.ts';
import { commandOutcome, type Task, TaskFailure } from './task.ts';

const source = { front: 'plugin' } as const;

export const caches: Task = { 'pre-command': restore, 'post-command': save };

async function restore(configuration: Configuration, controls: Controls): Promise<void> {
  beginTask('pitlane: restore');
  const { settings, context, configFile } = await cachesOfStep(configuration, source, await contextIn(process.cwd()));
  const record = readJobRecord();
  const entry = digestOf(configuration);
  if (onlySaves(settings)) {
    writeJobRecord({ ...record, unsaved: [...record.unsaved, { entry, configFile }] });
    logResult('Nothing is restored, as "restore" is false. The keys are computed after the command.');
    return exportResult(record.restore);
  }
  const { restoreCaches } = await import('../src/cache/restore/restore.ts');
  const { handover, ...result } = await restoreCaches(settings, context, controls);
  const report = secrets.hideIn(result.report);

  record.restore.caches.push(...report.caches);
  record.unsaved.push({ entry, handover, configFile });
  writeJobRecord(record);
  exportResult(record.restore);
  warnOfUnseenVariables(['PITLANE_CACHE_HIT', 'PITLANE_STATUS'], context);
  warnOfUnseenPaths(report, context);
  printReport(report, restoreSections(report));
}

async function save(configuration: Configuration, controls: Controls): Promise<void> {
  beginTask('pitlane: save');
  const record = readJobRecord();
  const restored = record.unsaved.find(({ entry }) => entry === digestOf(configuration));
  const handover = restored?.handover;
  // Another plugin's hook may have changed the directory since the restore.
  const stepContext = await contextIn(handover?.caches[0]?.workspace ?? process.cwd());
  const { settings, context } = await cachesOfStep(configuration, source, stepContext, restored);
  if (!handover && !onlySaves(settings)) warn('The keys that the restore kept are gone, so they are computed again.');
  const { saveCaches } = await import('../src/cache/save/save.ts');
  const report = secrets.hideIn(await saveCaches(settings, context, { job: commandOutcome(), handover }, controls));

  record.save.caches.push(...report.caches);
  writeJobRecord({ ...record, unsaved: record.unsaved.filter((one) => one !== restored) });
  if (!handover) warnOfUnseenPaths(report, context);
  printReport(report, saveSections(report));
}

/** Such an entry is the plugin's separate save step, whose key may depend on a file that the command makes. */
function onlySaves(settings: CacheSettings[]): boolean {
  return settings.every((cache) => cache.restore === 'never');
}

function exportResult(report: RestoreReport): void {
  // Unlike on GitHub, a miss sets the variable too, because scripts run under `set -u`.
  exportVariables({ PITLANE_CACHE_HIT: cacheHit(report) ?? 'false', PITLANE_STATUS: overallStatus(report) });
}

function digestOf(configuration: Configuration): string {
  return createHash('sha256').update(JSON.stringify(configuration)).digest('hex');
}

/** Throws a `TaskFailure` if the report has a failure. */
function printReport(report: RestoreReport | SaveReport, sections: Section[]): void {
  for (const section of sections) logSection(section);
  for (const notice of noticesOf(report)) logResult(notice);
  for (const warning of warningsOf(report)) warn(warning);
  const failures = failuresOf(report);
  if (failures.length > 0) throw new TaskFailure(failures.join(' '));
}
