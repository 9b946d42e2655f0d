import type { Controls } from '../src/base/controls.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { parsePrune } from '../src/options/tables/prune-options.ts';
import { readPayload } from '../src/platforms/github/context.ts';
import { pruneStore } from '../src/prune/prune.ts';
import type { PruneReport } from '../src/report/prune.ts';
import { pruneMarkdown, pruneSection } from '../src/report/prune-rendering.ts';
import { readActionContext, readGuardedInputs } from './inputs.ts';
import { addSummary, fail, log, logSection, maskSecrets, secrets, setOutput, warn } from './runner.ts';

/** A job's outputs are limited to 1 MB, so the lists in the `report` output are cut short. */
const ROWS_IN_OUTPUT = 100;

export async function prune(controls: Controls): Promise<void> {
  const inputs = readGuardedInputs(actionInputs('prune'));
  maskSecrets(inputs.token);
  const settings = parsePrune(inputs, { front: 'action' });
  const report = secrets.hideIn(await pruneStore(settings, await readActionContext(), controls));

  logSection(pruneSection(report));
  for (const notice of report.notices) log(notice);
  for (const warning of report.warnings) warn(warning);
  await addSummary(pruneMarkdown(report));
  setOutput('status', report.status);
  setOutput('deleted', String(report.deleted.length));
  setOutput('freed', String(report.usage.before - report.usage.after));
  setOutput('report', JSON.stringify(shortened(report)));
  if (report.reason === undefined) return;
  if (!report.denied || !isFromFork()) return fail(report.reason);
  warn(
    `${report.reason} No workflow can grant that to a fork's pull request: the next run on a push or a schedule does it.`,
  );
}

function shortened({ deleted, left, kept, usage, ...rest }: PruneReport): PruneReport {
  const head = <T>(rows: T[]): T[] => rows.slice(0, ROWS_IN_OUTPUT);
  const shares = { byScope: head(usage.byScope), byCache: head(usage.byCache) };
  return { ...rest, deleted: head(deleted), left: head(left), kept: head(kept), usage: { ...usage, ...shares } };
}

function isFromFork(): boolean {
  const { GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: repository } = process.env;
  const source = readPayload(path).pull_request?.head?.repo;
  // The source is null once the fork has been deleted.
  return event === 'pull_request' && source !== undefined && source?.full_name !== repository;
}
