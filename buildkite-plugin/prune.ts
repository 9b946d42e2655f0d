import type { Controls } from '../src/base/controls.ts';
import { shortDigest } from '../src/base/digest.ts';
import { messageOf } from '../src/base/errors.ts';
import { type PruneSettings, parsePrune, pruneOptions } from '../src/options/tables/prune-options.ts';
import { pruneStore } from '../src/prune/prune.ts';
import { pruneMarkdown, pruneSection } from '../src/report/prune-rendering.ts';
import { annotate } from './agent.ts';
import type { Configuration } from './configuration.ts';
import { checkoutContext, jobName } from './job.ts';
import { beginTask, logResult, logSection, secrets, warn } from './log.ts';
import { commandOutcome, type Task, TaskFailure } from './task.ts';

export const prune: Task = {
  // The settings are checked now, so that a mistake shows before a long command has run.
  'pre-command': async (configuration) => void settingsOf(configuration),
  'post-command': runPrune,
};

function settingsOf(configuration: Configuration): PruneSettings {
  const token = pruneOptions.token.variables?.map((name) => process.env[name]).find(Boolean);
  return { ...parsePrune(configuration, { front: 'plugin', within: '"prune"' }), token };
}

async function runPrune(configuration: Configuration, controls: Controls): Promise<void> {
  if (commandOutcome() === 'cancelled') return;
  beginTask('pitlane: prune');
  const context = await checkoutContext();
  const result = await pruneStore(settingsOf(configuration), context, controls).catch((error: unknown) => {
    // After the command, an ordinary error would not fail the job.
    throw new TaskFailure(messageOf(error));
  });
  const report = secrets.hideIn(result);
  logSection(pruneSection(report));
  for (const notice of report.notices) logResult(notice);
  for (const warning of report.warnings) warn(warning);
  const style = report.warnings.length > 0 ? 'warning' : 'info';
  const name = `${jobName()}-prune-${shortDigest(`${report.store} ${report.namespace}`, 8)}`;
  annotate(name, report.reason ? 'error' : style, pruneMarkdown(report));
  if (report.reason) throw new TaskFailure(report.reason);
}
