import type { Controls } from '../src/base/controls.ts';
import { shortDigest } from '../src/base/digest.ts';
import { messageOf } from '../src/base/errors.ts';
import { type PruneSettings, parsePrune, pruneOptions } from '../src/options/tables/prune-options.ts';
import { pruneStore } from '../src/prune/prune.ts';
import { pruneMarkdown, pruneText } from '../src/report/prune-rendering.ts';
import { annotate } from './agent.ts';
import type { Configuration } from './configuration.ts';
import { contextIn, jobName } from './job.ts';
import { log, secrets, startGroup, warn } from './log.ts';
import { commandOutcome, type Task, TaskFailure } from './task.ts';

export const prune: Task = {
  // A mistake should show before the command has taken its time.
  'pre-command': async (configuration) => void settingsOf(configuration),
  'post-command': sweep,
};

function settingsOf(configuration: Configuration): PruneSettings {
  const token = pruneOptions.token.variables?.map((name) => process.env[name]).find(Boolean);
  return { ...parsePrune(configuration, { front: 'plugin', within: '"prune"' }), token };
}

async function sweep(configuration: Configuration, controls: Controls): Promise<void> {
  if (commandOutcome() === 'cancelled') return;
  startGroup('pitlane: prune');
  const context = await contextIn(process.env.BUILDKITE_BUILD_CHECKOUT_PATH || process.cwd());
  const report = secrets.hideIn(
    // After the command, only a TaskFailure fails the job.
    await pruneStore(settingsOf(configuration), context, controls).catch((error: unknown) => {
      throw new TaskFailure(messageOf(error));
    }),
  );
  for (const line of [...pruneText(report), ...report.notices]) log(line);
  for (const warning of report.warnings) warn(warning);
  const style = report.warnings.length > 0 ? 'warning' : 'info';
  const name = `${jobName()}-prune-${shortDigest(`${report.store} ${report.namespace}`, 8)}`;
  annotate(name, report.reason ? 'error' : style, pruneMarkdown(report));
  if (report.reason) throw new TaskFailure(report.reason);
}
