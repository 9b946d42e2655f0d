/** What the restore and save steps share: reading their settings, and publishing their report. */
import type { Controls } from '../src/base/controls.ts';
import { codeOf, messageOf } from '../src/base/errors.ts';
import { cachesOfStep, type StepCaches } from '../src/cache/config-file/step-caches.ts';
import type { Handover } from '../src/cache/handover.ts';
import { parseCaches } from '../src/options/parse-caches.ts';
import type { CacheSettings } from '../src/options/tables/cache-settings.ts';
import { expandPresets } from '../src/presets/expand.ts';
import { cacheSummary } from '../src/report/cache-summary.ts';
import { failuresOf, noticesOf, overallStatus, warningsOf } from '../src/report/outputs.ts';
import type { RestoreOutcome, RestoreReport, SaveOutcome, SaveReport } from '../src/report/report.ts';
import type { Section } from '../src/report/section.ts';
import { type Inputs, readActionContext } from './inputs.ts';
import { addSummary, fail, log, logSection, mask, maskSecrets, notice, setOutput, warn } from './runner.ts';

export type CacheStep = StepCaches;

const source = { front: 'action' } as const;

/** Checks the inputs. If the step has nothing to do, logs why and returns undefined. */
export async function beginCacheStep(
  inputs: Inputs,
  { signal }: Controls,
  handover?: Handover,
): Promise<CacheStep | undefined> {
  maskSecrets(inputs.token, inputs['signing-key']);
  if (!process.env.GITHUB_REF) {
    // A wrong input fails the step on any event.
    maskTokens(await parseCaches(inputs, source));
    log('Caching is skipped: this event belongs to no branch or tag, as GITHUB_REF is not set.');
    setReportOutputs({ caches: [] });
    return undefined;
  }
  const { settings, context, configFile } = await cachesOfStep(inputs, source, await readActionContext(), handover);
  maskTokens(settings);
  // Each cache has an engine of its own, so presets are expanded before one is chosen.
  return { settings: await expandPresets(settings, context, signal, handover?.caches), context, configFile };
}

function maskTokens(settings: CacheSettings[]): void {
  for (const { token } of settings) if (token) mask(token);
}

/** A container's user may not be allowed to write the runner's files. That only warns, so the job keeps its cache. */
export function unlessUnwritable(consequence: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    warn(`${consequence}: ${messageOf(error)}. Let this job's user write the files that the runner names.`);
  }
}

export function setReportOutputs(report: RestoreReport | SaveReport, more: Inputs = {}): void {
  const status = overallStatus<(typeof report.caches)[number]['status']>(report);
  unlessUnwritable("The step's outputs could not be set", () => {
    for (const [name, value] of Object.entries({ ...more, status, report: JSON.stringify(report) }))
      setOutput(name, value);
  });
}

export function logReport(report: RestoreReport | SaveReport, sections: Section[]): void {
  for (const section of sections) logSection(section);
  for (const text of noticesOf(report)) notice(text);
  for (const warning of warningsOf(report)) warn(warning);
  for (const failure of failuresOf(report)) fail(failure);
}

export async function addCacheSummary(restores: RestoreOutcome[], saves: SaveOutcome[]): Promise<void> {
  if (restores.length + saves.length > 0) await addSummary(cacheSummary(restores, saves));
}
