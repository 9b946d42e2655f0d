import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../src/base/context.ts';
import { messageOf } from '../src/base/errors.ts';
import type { Handover } from '../src/cache/handover.ts';
import type { ConfigFile } from '../src/options/config-file/config-file.ts';
import { readContext } from '../src/platforms/read-context.ts';
import { cacheSummary } from '../src/report/cache-summary.ts';
import { markdownHeading } from '../src/report/markdown.ts';
import { failuresOf, warningsOf } from '../src/report/outputs.ts';
import type { RestoreReport, SaveReport } from '../src/report/report.ts';
import type { HeldTurn } from '../src/runs/turn/keeper.ts';
import { annotate } from './agent.ts';
import { warn } from './log.ts';
import { commandOutcome } from './task.ts';

export interface JobTurn {
  held: HeldTurn;
  /** The directory against which a relative `store` is resolved. */
  workspace: string;
}

/** What one job's hooks leave for its later hooks. Every entry of the plugin in the step shares it. */
interface JobRecord {
  restore: RestoreReport;
  save: SaveReport;
  /** Nothing tells a hook which entry it runs for, so each is known by a digest of its options. */
  unsaved: { entry: string; handover?: Handover; configFile?: ConfigFile | undefined }[];
  turns?: JobTurn[];
}

export function contextIn(cwd: string): Promise<Context> {
  return readContext({ env: { ...process.env, BUILDKITE: 'true' }, cwd });
}

export const checkoutContext = () => contextIn(process.env.BUILDKITE_BUILD_CHECKOUT_PATH || process.cwd());

export function jobName(): string {
  return `pitlane-${encodeURIComponent(process.env.BUILDKITE_JOB_ID ?? '')}`;
}

function recordFile(): string {
  return join(process.env.PITLANE_TMPDIR || tmpdir(), `${jobName()}.json`);
}

export function readJobRecord(): JobRecord {
  try {
    return JSON.parse(readFileSync(recordFile(), 'utf8'));
  } catch {
    return { restore: { caches: [] }, save: { caches: [] }, unsaved: [] };
  }
}

export function writeJobRecord(record: JobRecord): void {
  try {
    writeFileSync(recordFile(), JSON.stringify(record), { mode: 0o600 });
  } catch (error) {
    warn(`Nothing could be kept for the job's later hooks: ${messageOf(error)}`);
  }
}

/** Adds the job's one annotation. Where the plugin is listed twice, the second call finds no record. */
export function closeJob(): void {
  const { restore, save } = readJobRecord();
  rmSync(recordFile(), { force: true });
  // There is no annotation after a cancel, because the hooks of all plugins then share a few seconds.
  if (restore.caches.length + save.caches.length === 0 || commandOutcome() === 'cancelled') return;
  const label = process.env.BUILDKITE_LABEL || process.env.BUILDKITE_STEP_KEY || 'this job';
  const body = markdownHeading(`Caches of ${label}`) + cacheSummary(restore.caches, save.caches);
  annotate(jobName(), styleOf([restore, save]), body);
}

function styleOf(reports: (RestoreReport | SaveReport)[]): 'info' | 'warning' | 'error' {
  if (reports.flatMap(failuresOf).length > 0) return 'error';
  return reports.flatMap(warningsOf).length > 0 ? 'warning' : 'info';
}
