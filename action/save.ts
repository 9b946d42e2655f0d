import type { Controls } from '../src/cache/controls.ts';
import type { Handover } from '../src/cache/handover.ts';
import { saveCaches } from '../src/cache/save.ts';
import { saveMarkdown } from '../src/report/markdown.ts';
import type { SaveReport } from '../src/report/report.ts';
import { saveText } from '../src/report/text.ts';
import { beginCacheStep, type CacheStep, setReportOutputs, showReport } from './cache-step.ts';
import { takeHandover, wasHandoverLeft } from './handover.ts';
import { readJobStatus } from './inputs.ts';
import { log } from './runner.ts';

/** Sets no output: those of this step tell of the restore. */
export async function saveAfterJob(controls: Controls): Promise<void> {
  if (!wasHandoverLeft()) return log('Nothing is saved, as the main step did not get as far as a restore.');
  const handover = takeHandover();
  const step = await beginCacheStep('root');
  if (step) await save(step, controls, handover);
}

export async function saveOnly(controls: Controls): Promise<void> {
  const step = await beginCacheStep('save');
  if (step) setReportOutputs(await save(step, controls));
}

async function save({ settings, context }: CacheStep, controls: Controls, handover?: Handover): Promise<SaveReport> {
  const report = await saveCaches(settings, context, { job: readJobStatus(), handover }, controls);
  showReport(report, saveText(report), saveMarkdown(report));
  return report;
}
