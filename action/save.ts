import type { Controls } from '../src/base/controls.ts';
import { saveEach } from '../src/cache/save/save.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { saveSections } from '../src/report/cache-sections.ts';
import type { SaveOutcome, SaveReport } from '../src/report/report.ts';
import { addCacheSummary, beginCacheStep, type CacheStep, logReport, setReportOutputs } from './cache-step.ts';
import { type EngineHandover, engineAfter, enginesOf, type SaveResult } from './engines.ts';
import { takeHandover, wasHandoverLeft } from './handover.ts';
import { readInputs, readJobStatus } from './inputs.ts';
import { readKeptInputs } from './post-inputs.ts';
import { log, secrets } from './runner.ts';

/**
 * The post step reads these inputs anew: whether and how to save, and secrets that a later step may have fetched.
 * What is saved, and where, must stay as it was at the restore.
 */
const decidedLate = ['save', 'save-on-failure', 'update', 'keep', 'compression', 'strict', 'token', 'signing-key'];

/** The post step. It sets no outputs, because the step's outputs describe the restore. */
export async function saveAfterJob(controls: Controls): Promise<void> {
  if (!wasHandoverLeft()) return log('Nothing is saved, as the main step did not get as far as a restore.');
  const handover = takeHandover();
  let saves: SaveOutcome[] = [];
  try {
    const step = await beginCacheStep(readKeptInputs(actionInputs('root'), decidedLate), controls, handover);
    if (step) saves = (await save(step, controls, handover)).caches;
  } finally {
    await addCacheSummary(handover?.outcomes ?? [], saves);
  }
}

export async function saveOnly(controls: Controls): Promise<void> {
  const step = await beginCacheStep(readInputs(actionInputs('save')), controls);
  if (!step) return;
  const report = await save(step, controls);
  await addCacheSummary([], report.caches);
  setReportOutputs(report);
}

async function save(step: CacheStep, controls: Controls, handover?: EngineHandover): Promise<SaveReport> {
  const report = secrets.hideIn({ caches: await saveOnEngines(step, controls, handover) });
  logReport(report, saveSections(report));
  return report;
}

async function saveOnEngines(step: CacheStep, controls: Controls, handover?: EngineHandover): Promise<SaveOutcome[]> {
  const began = performance.now();
  const job = readJobStatus();
  const engines = enginesOf(step, controls, handover);
  // A failed job's entry would hide the good one that actions/cache saved under the key, so that counts as a hit.
  const caches = handover?.caches.map((cache) =>
    cache.stockHit && job === 'failed' ? { ...cache, status: 'hit' as const } : cache,
  );
  const ending = { job, handover: caches && { caches } };
  const settings = step.settings.map((cache, index) =>
    engines[index] === 'toolkit' ? { ...cache, save: 'never' as const } : cache,
  );
  const saved = await saveEach(settings, step.context, ending, controls);
  const results = saved.map(({ outcome, errorKind }, index): SaveResult => {
    const engine = engines[index];
    return { outcome: engine ? { ...outcome, engine: 'native' } : outcome, engine: engineAfter(engine, errorKind) };
  });
  if (results.every(({ engine }) => engine !== 'toolkit')) return results.map(({ outcome }) => outcome);
  return (await import('./toolkit/save.ts')).saveWithToolkit(step, results, ending, began, controls);
}
