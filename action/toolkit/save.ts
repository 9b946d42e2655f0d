import type { Controls } from '../../src/base/controls.ts';
import { skip, storedAlready, whyEmpty, whyForbidden, whyJobForbidsSave } from '../../src/cache/access.ts';
import { mapCaches, prepareCaches } from '../../src/cache/cache.ts';
import type { Ending } from '../../src/cache/handover.ts';
import { createOperation, type Operation } from '../../src/cache/operation/operation.ts';
import { runOperation } from '../../src/cache/operation/run.ts';
import type { SaveOutcome } from '../../src/report/report.ts';
import { reportScope } from '../../src/stores/naming/scope.ts';
import type { CacheStep } from '../cache-step.ts';
import type { SaveResult } from '../engines.ts';
import { afterNative } from './after-native.ts';
import { keyToSave, toolkitPaths } from './names.ts';
import { runToolkit } from './run.ts';

type SaveSummary = Pick<SaveOutcome, 'status' | 'reason' | 'scope' | 'branch' | 'entryKind' | 'onlyFallback'>;

/** Saves the caches that the native engine has left to the toolkit. */
export async function saveWithToolkit(
  { settings, context }: CacheStep,
  results: SaveResult[],
  { job, handover }: Ending,
  began: number,
  controls: Controls,
): Promise<SaveOutcome[]> {
  const caches = (await prepareCaches(settings, context, controls, handover)).map((cache) => ({ ...cache, began }));
  return mapCaches(caches, controls, async (cache, pool) => {
    const { outcome, engine } = results[caches.indexOf(cache)] as SaveResult;
    if (engine !== 'toolkit') return outcome;
    const operation = createOperation('save', cache, pool, controls);
    const own = await runOperation(operation, () => save(operation, job));
    return { ...afterNative(outcome, own.outcome), omitted: [], omittedCount: 0 };
  });
}

async function save(operation: Operation, job: Ending['job']): Promise<SaveSummary> {
  const { cache } = operation;
  const { settings, restored, identity, scopes } = cache;
  const forbidden = whyForbidden('save', cache) ?? whyJobForbidsSave(job, cache);
  if (forbidden) return skip(forbidden);
  if (restored?.status === 'hit' && settings.update === 'never') return skip(storedAlready);
  const empty = whyEmpty(operation, () => undefined);
  if (empty) return skip(empty);
  if (identity.aliases.length > 0)
    operation.warnings.push('The toolkit engine cannot save "aliases". Remove them, or set "store".');
  const key = keyToSave(cache, job === 'failed');
  if (key === undefined) return skip('"key" is too long to take the mark of a failed job or a rolling key.');

  const { enableCrossOsArchive, uploadChunkSize } = settings;
  const request = { verb: 'save', key, paths: toolkitPaths(cache), enableCrossOsArchive, uploadChunkSize } as const;
  const transcript = await operation.meter.timed('transfer', () => runToolkit(request, operation));
  if (!transcript.wasSaved()) return skip('The key has an entry already, or another job has reserved it.');
  operation.meter.addTransferred(transcript.bytes);
  const where = reportScope(scopes.own);
  const use = job === 'failed' ? ', to be used only as a fallback' : '';
  const reason = `Saved a new entry for ${where.scope}${use}.`;
  const summary: SaveSummary = { status: 'saved', reason, ...where, entryKind: 'full' };
  if (job === 'failed') summary.onlyFallback = 'failed-job';
  return summary;
}
