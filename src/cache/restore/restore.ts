import { RestoreConflict } from '../../archive/format/errors.ts';
import { clearAbandoned } from '../../archive/unpack/staging.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { ServiceError } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { Explanation } from '../../report/explanation.ts';
import type { RestoreReport } from '../../report/report.ts';
import { keyOf } from '../../stores/naming/names.ts';
import { describeScope } from '../../stores/naming/scope.ts';
import { whySkipped } from '../access.ts';
import { mapCaches, prepareCaches } from '../cache.ts';
import { isEntryFault } from '../entry/entry.ts';
import { openEntry, type TriedEntry, tryEntries, wantedByRestore } from '../entry/lookup.ts';
import type { Handover, Restored } from '../handover.ts';
import { noteRestoreTime } from '../job-note.ts';
import { noteDamage } from '../local-state.ts';
import { createOperation, type Operation } from '../operation/operation.ts';
import { runOperation, runOptional } from '../operation/run.ts';
import { withSources } from '../sources/with-sources.ts';
import { useEntry } from './apply.ts';
import { refuseToCleanClones } from './clean-guard.ts';
import { applyResultOptions, onlyWarms, type RestoreSummary, summarizeMiss } from './result.ts';

/** After this many unusable entries the problem lies elsewhere, and building from scratch is quicker. */
const maxPassedOver = 5;

export async function restoreCaches(
  settings: readonly CacheSettings[],
  context: Context,
  controls: Controls = {},
): Promise<{ report: RestoreReport; handover: Handover }> {
  const caches = await prepareCaches(settings, context, controls);
  const results = await withSources(caches, (started) =>
    mapCaches(caches, controls, async (cache, pool) => {
      const { identity } = cache;
      const operation = createOperation('restore', cache, pool, controls);
      started.push(operation);
      const restored: Restored = { identity, workspace: context.directories.workspace, status: 'miss', damaged: [] };
      if (cache.settings.origin) restored.origin = cache.settings.origin;
      const { outcome, errorKind } = await runOperation(operation, () => restore(operation, restored));
      restored.status = outcome.status;
      restored.trouble = errorKind;
      noteRestoreTime(cache);
      return { outcome: applyResultOptions(cache, { ...outcome, restoreKeys: identity.restoreKeys }), restored };
    }),
  );
  return {
    report: { caches: results.map(({ outcome }) => outcome) },
    handover: { caches: results.map(({ restored }) => restored) },
  };
}

async function restore(operation: Operation, restored: Restored): Promise<RestoreSummary> {
  const { cache, call, warnings } = operation;
  const { selection, settings } = cache;
  const skipped = whySkipped(operation);
  if (skipped) return { status: 'skipped', reason: skipped };
  if (!settings.lookupOnly) clearAbandoned(selection);
  if (!settings.lookupOnly && settings.clean) refuseToCleanClones(selection);
  // Check the files on disk while the store answers. An error surfaces later, where the result is awaited.
  if (!settings.lookupOnly && !onlyWarms(cache)) operation.lastEntry.comparison().catch(() => undefined);

  const { result, passedOver } = await tryEntries(operation, wantedByRestore(cache), {
    maxPassedOver,
    open: (address) => openEntry(operation, address),
    async use(found, [firstPassedOver]) {
      const summary = await useEntry(operation, found, firstPassedOver === undefined);
      restored.address = found.address;
      if (summary.status === 'hit') return summary;
      return { ...summary, explanation: await explain(operation, firstPassedOver ?? found) };
    },
    onError(error, { name, scope }) {
      call.signal.throwIfAborted();
      if (isEntryFault(error)) {
        restored.damaged.push(name.generation);
        noteDamage(cache, name.generation);
      } else if (!(error instanceof ServiceError || error instanceof RestoreConflict)) {
        // The error is about this machine's disk, so another entry would fail too.
        throw error;
      }
      warnings.push(`Passed over "${keyOf(name)}" of ${describeScope(scope)}: ${messageOf(error)}.`);
      operation.meter.startOver();
    },
  });
  if (result) return result;
  const storeFailure = passedOver.findLast(({ error }) => error instanceof ServiceError && !isEntryFault(error));
  if (storeFailure) throw storeFailure.error;
  return { ...summarizeMiss(cache, passedOver.length > 0), explanation: await explain(operation, passedOver[0]) };
}

/** The code for explanations is loaded on demand, so that a hit pays nothing for it. */
function explain(operation: Operation, first: TriedEntry | undefined): Promise<Explanation | undefined> {
  return runOptional(operation, async (call) => {
    const { explainTried, explainMiss } = await import('../explain/gather.ts');
    const { maxKeyLength } = await operation.session.store();
    return first ? explainTried(operation.cache, first, maxKeyLength) : explainMiss(operation, call);
  });
}
