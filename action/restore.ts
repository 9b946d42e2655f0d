import type { Controls } from '../src/cache/controls.ts';
import type { Handover } from '../src/cache/handover.ts';
import { restoreCaches } from '../src/cache/restore.ts';
import { restoreMarkdown } from '../src/report/markdown.ts';
import { cacheHit } from '../src/report/outputs.ts';
import { restoreText } from '../src/report/text.ts';
import { beginCacheStep, setReportOutputs, showReport } from './cache-step.ts';
import { leaveHandover } from './handover.ts';
import { setOutput } from './runner.ts';

export async function restoreBeforeJob(controls: Controls): Promise<void> {
  const handover = await restore('root', controls);
  if (handover) leaveHandover(handover);
}

export async function restoreOnly(controls: Controls): Promise<void> {
  await restore('restore', controls);
}

async function restore(action: 'root' | 'restore', controls: Controls): Promise<Handover | undefined> {
  const step = await beginCacheStep(action);
  if (!step) return undefined;
  const { report, handover } = await restoreCaches(step.settings, step.context, controls);
  setOutput('cache-hit', cacheHit(report));
  setOutput('cache-primary-key', report.caches[0]?.key);
  setOutput('cache-matched-key', report.caches[0]?.matchedKey);
  setReportOutputs(report);
  showReport(report, restoreText(report), restoreMarkdown(report));
  return handover;
}
