import type { Controls } from '../src/cache/controls.ts';
import type { Handover } from '../src/cache/handover.ts';
import type { Context } from '../src/context/context.ts';
import { expandPresets } from '../src/keys/presets/expand.ts';
import { type ActionName, actionInputs } from '../src/options/actions.ts';
import type { CacheSettings } from '../src/options/cache-settings.ts';
import { parseCaches } from '../src/options/parse-caches.ts';
import { failuresOf, noticesOf, overallStatus, warningsOf } from '../src/report/outputs.ts';
import type { RestoreReport, SaveReport } from '../src/report/report.ts';
import { secretsIn } from '../src/report/secrets.ts';
import { readActionContext, readInputs } from './inputs.ts';
import { addSummary, fail, log, mask, notice, setOutput, warn } from './runner.ts';

export interface CacheStep {
  settings: CacheSettings[];
  context: Context;
}

/** Checks the inputs. Gives nothing where the step has nothing to do, having said why. */
export async function beginCacheStep(
  action: ActionName,
  { signal }: Controls,
  handover?: Handover,
): Promise<CacheStep | undefined> {
  const inputs = readInputs(actionInputs(action));
  for (const secret of [...secretsIn(process.env), inputs.token, inputs['signing-key']]) if (secret) mask(secret);
  const settings = await parseCaches(inputs, { front: 'action' });
  for (const { token } of settings) if (token) mask(token);
  if (process.env.GITHUB_REF) {
    const context = await readActionContext();
    // Each cache has an engine of its own, so presets are expanded before one is chosen.
    return { settings: await expandPresets(settings, context, signal, handover?.caches), context };
  }
  log('Caching is skipped: this event belongs to no branch or tag, as GITHUB_REF is not set.');
  setReportOutputs({ caches: [] });
  return undefined;
}

export function setReportOutputs(report: RestoreReport | SaveReport): void {
  setOutput('status', overallStatus<(typeof report.caches)[number]['status']>(report));
  setOutput('report', JSON.stringify(report));
}

export function showReport(report: RestoreReport | SaveReport, lines: string[], markdown: string): void {
  for (const line of lines) log(line);
  for (const text of noticesOf(report)) notice(text);
  for (const warning of warningsOf(report)) warn(warning);
  for (const failure of failuresOf(report)) fail(failure);
  addSummary(markdown);
}
