import type { Controls } from '../src/base/controls.ts';
import { saveEach } from '../src/cache/save/save.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { saveMarkdown } from '../src/report/markdown.ts';
import type { SaveOutcome, SaveReport } from '../src/report/report.ts';
import { saveText } from '../src/report/text.ts';
import { beginCacheStep, type CacheStep, setReportOutputs, showReport } from './cache-step.ts';
import { type EngineHandover, engineAfter, enginesOf, type SaveResult } from './engines.ts';
import { takeHandover, wasHandoverLeft } from './handover.ts';
import { readInputs, readJobStatus } from './inputs.ts';
import { readKeptInputs } from './post-inputs.ts';
import { log, secrets } from './runner.ts';

/** What says whether and how to save, and the secrets that a later step may have fetched. Never what, or where. */
const decidedLate = ['save', 'save-on-failure', 'update', 'keep', 'compression', 'strict', 'token', 'signing-key'];

/** Sets no output: those of this step tell of the restore. */
export async function saveAfterJob(controls: Controls): Promise<void> {
  if (!wasHandoverLeft()) return log('Nothing is saved, as the main step did not get as far as a restore.');
  const handover = takeHandover();
  const step = await beginCacheStep(readKeptInputs(actionInputs('root'), decidedLate), controls, handover);
  if (step) await save(step, controls, handover);
}

export async function saveOnly(controls: Controls): Promise<void> {
  const step = await beginCacheStep(readInputs(actionInputs('save')), controls);
  if (step) setReportOutputs(await save(step, controls));
}

async function save(step: CacheStep, controls: Controls, handover?: EngineHandover): Promise<SaveReport> {
  const report = secrets.hideIn({ caches: await saveOnEngines(step, controls, handover) });
  await showReport(report, saveText(report), saveMarkdown(report));
  return report;
}

async function saveOnEngines(step: CacheStep, controls: Controls, carried?: EngineHandover): Promise<SaveOutcome[]> {
  const began = performance.now();
  const job = readJobStatus();
  const engines = enginesOf(step, controls, carried);
  // What a failed job saved would only stand in front of the sound entry that actions/cache left under the key.
  const caches = carried?.caches.map((one) =>
    one.stockHit && job === 'failed' ? { ...one, status: 'hit' as const } : one,
  );
  const ending = { job, handover: caches && { caches } };
  const settings = step.settings.map((one, at) =>
    engines[at] === 'toolkit' ? { ...one, save: 'never' as const } : one,
  );
  const saved = await saveEach(settings, step.context, ending, controls);
  const results = saved.map(({ outcome, trouble }, at): SaveResult => {
    const engine = engines[at];
    return { outcome: engine ? { ...outcome, engine: 'native' } : outcome, engine: engineAfter(engine, trouble) };
  });
  if (results.every(({ engine }) => engine !== 'toolkit')) return results.map(({ outcome }) => outcome);
  return (await import('./toolkit/save.ts')).saveWithToolkit(step, results, ending, began, controls);
}
