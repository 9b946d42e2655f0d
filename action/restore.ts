import type { Controls } from '../src/base/controls.ts';
import { restoreCaches } from '../src/cache/restore/restore.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { restoreSections } from '../src/report/cache-sections.ts';
import { cacheHit } from '../src/report/outputs.ts';
import type { RestoreOutcome } from '../src/report/report.ts';
import {
  addCacheSummary,
  beginCacheStep,
  type CacheStep,
  logReport,
  setReportOutputs,
  unlessUnwritable,
} from './cache-step.ts';
import { engineAfter, enginesOf, type RestoreResult } from './engines.ts';
import { leaveHandover, type StepHandover } from './handover.ts';
import { type Inputs, readInputs } from './inputs.ts';
import { keepInputs } from './post-inputs.ts';
import { secrets } from './runner.ts';

export async function restoreBeforeJob(controls: Controls): Promise<void> {
  const inputs = readInputs(actionInputs('root'));
  const handover = await restore(inputs, controls);
  if (!handover) return;
  let wasLeft = false;
  unlessUnwritable('Nothing will be saved, as the post step cannot be told what to save', () => {
    keepInputs(inputs);
    wasLeft = leaveHandover(handover);
  });
  if (!wasLeft) await addCacheSummary(handover.outcomes, []);
}

export async function restoreOnly(controls: Controls): Promise<void> {
  const handover = await restore(readInputs(actionInputs('restore')), controls);
  if (handover) await addCacheSummary(handover.outcomes, []);
}

async function restore(inputs: Inputs, controls: Controls): Promise<StepHandover | undefined> {
  const step = await beginCacheStep(inputs, controls);
  if (!step) return undefined;
  const results = await restoreOnEngines(step, controls);
  const outcomes = results.map(({ outcome }) => outcome);
  const report = secrets.hideIn({ caches: outcomes });
  setReportOutputs(report, {
    'cache-hit': cacheHit(report),
    // Secrets are not hidden in these two, because a later save step needs the exact keys.
    'cache-primary-key': outcomes[0]?.key,
    'cache-matched-key': outcomes[0]?.matchedKey,
  });
  logReport(report, restoreSections(report));
  return { caches: results.map(({ restored }) => restored), configFile: step.configFile, outcomes: report.caches };
}

/** The native engine runs first. It computes every cache's key, even for those that it leaves to the toolkit engine. */
async function restoreOnEngines(step: CacheStep, controls: Controls): Promise<RestoreResult[]> {
  const began = performance.now();
  const engines = enginesOf(step, controls);
  const settings = step.settings.map((cache, index) =>
    engines[index] === 'toolkit' ? { ...cache, restore: 'never' as const } : cache,
  );
  const { report, handover } = await restoreCaches(settings, step.context, controls);
  const results = handover.caches.map((restored, index): RestoreResult => {
    const outcome = report.caches[index] as RestoreOutcome;
    const engine = engines[index];
    return {
      outcome: engine ? { ...outcome, engine: 'native' } : outcome,
      restored: { ...restored, engine: engineAfter(engine, restored.trouble) },
      mayUseActionsCache: engine === 'auto' && restored.status === 'miss',
    };
  });
  const needsToolkit = results.some((result) => result.mayUseActionsCache || result.restored.engine === 'toolkit');
  if (!needsToolkit) return results;
  return (await import('./toolkit/restore.ts')).restoreWithToolkit(step, results, began, controls);
}
