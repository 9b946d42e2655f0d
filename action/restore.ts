import type { Controls } from '../src/base/controls.ts';
import { restoreCaches } from '../src/cache/restore/restore.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { restoreMarkdown } from '../src/report/markdown.ts';
import { cacheHit } from '../src/report/outputs.ts';
import type { RestoreOutcome } from '../src/report/report.ts';
import { restoreText } from '../src/report/text.ts';
import { beginCacheStep, type CacheStep, setReportOutputs, showReport, unlessUnwritable } from './cache-step.ts';
import { type EngineHandover, engineAfter, enginesOf, type RestoreResult } from './engines.ts';
import { leaveHandover } from './handover.ts';
import { type Inputs, readInputs } from './inputs.ts';
import { keepInputs } from './post-inputs.ts';
import { secrets } from './runner.ts';

export async function restoreBeforeJob(controls: Controls): Promise<void> {
  const inputs = readInputs(actionInputs('root'));
  const handover = await restore(inputs, controls);
  if (!handover) return;
  unlessUnwritable('Nothing will be saved, as the post step cannot be told what to save', () => {
    keepInputs(inputs);
    leaveHandover(handover);
  });
}

export async function restoreOnly(controls: Controls): Promise<void> {
  await restore(readInputs(actionInputs('restore')), controls);
}

async function restore(inputs: Inputs, controls: Controls): Promise<EngineHandover | undefined> {
  const step = await beginCacheStep(inputs, controls);
  if (!step) return undefined;
  const results = await restoreOnEngines(step, controls);
  const outcomes = results.map(({ outcome }) => outcome);
  const report = secrets.hideIn({ caches: outcomes });
  setReportOutputs(report, {
    'cache-hit': cacheHit(report),
    // As they are, whatever they hold: a save step is given them back.
    'cache-primary-key': outcomes[0]?.key,
    'cache-matched-key': outcomes[0]?.matchedKey,
  });
  await showReport(report, restoreText(report), restoreMarkdown(report));
  return { caches: results.map(({ restored }) => restored) };
}

/** The native engine goes first, and works out the key of every cache, also of those that it then leaves alone. */
async function restoreOnEngines(step: CacheStep, controls: Controls): Promise<RestoreResult[]> {
  const began = performance.now();
  const engines = enginesOf(step, controls);
  const settings = step.settings.map((one, at) =>
    engines[at] === 'toolkit' ? { ...one, restore: 'never' as const } : one,
  );
  const { report, handover } = await restoreCaches(settings, step.context, controls);
  const results = handover.caches.map((restored, at): RestoreResult => {
    const outcome = report.caches[at] as RestoreOutcome;
    const given = engines[at];
    const engine = engineAfter(given, restored.trouble);
    const readsStock = given === 'auto' && restored.status === 'miss';
    return {
      outcome: { ...outcome, ...(given && { engine: 'native' }) },
      restored: { ...restored, engine },
      mayUseActionsCache: readsStock,
    };
  });
  if (!results.some(({ restored, mayUseActionsCache: readsStock }) => readsStock || restored.engine === 'toolkit'))
    return results;
  return (await import('./toolkit/restore.ts')).restoreWithToolkit(step, results, began, controls);
}
