import { scan } from '../../src/archive/pack/scan.ts';
import { Cleaner } from '../../src/archive/unpack/clean.ts';
import { removeTree } from '../../src/archive/unpack/staging.ts';
import type { Controls } from '../../src/base/controls.ts';
import { whyForbidden } from '../../src/cache/access.ts';
import { type Cache, mapCaches, prepareCaches } from '../../src/cache/cache.ts';
import { explanationOf } from '../../src/cache/explain/nearest.ts';
import { createOperation, type Operation } from '../../src/cache/operation/operation.ts';
import { runOperation, runOptional } from '../../src/cache/operation/run.ts';
import { warningsAboutCleaning } from '../../src/cache/restore/apply.ts';
import { checkoutsAround, coversGitFolder } from '../../src/cache/restore/checked-out.ts';
import { refuseToCleanClones } from '../../src/cache/restore/clean-guard.ts';
import { applyResultOptions, onlyWarms, type RestoreSummary, verbs } from '../../src/cache/restore/result.ts';
import { withSources } from '../../src/cache/sources/with-sources.ts';
import { selectsAtOrBelow } from '../../src/paths/selection.ts';
import { statIfExists } from '../../src/paths/stat.ts';
import type { CacheStep } from '../cache-step.ts';
import type { RestoreResult } from '../engines.ts';
import { afterNative } from './after-native.ts';
import { isSetApart, lookupsOf, readMatch, toolkitKey, toolkitPaths } from './names.ts';
import { probe } from './probe.ts';

type ToolkitRestore = Operation & { otherCaches: Cache[] };

/** Restores the caches that use the toolkit, and those that missed where actions/cache may have an entry. */
export async function restoreWithToolkit(
  { settings, context }: CacheStep,
  results: RestoreResult[],
  began: number,
  controls: Controls,
): Promise<RestoreResult[]> {
  const handover = { caches: results.map(({ restored }) => restored) };
  const caches = (await prepareCaches(settings, context, controls, handover)).map((cache) => ({ ...cache, began }));
  return withSources(caches, (started) =>
    mapCaches(caches, controls, async (cache, pool) => {
      const native = results[caches.indexOf(cache)] as RestoreResult;
      const triesActionsCache = native.mayUseActionsCache === true && !isSetApart(cache);
      if (!triesActionsCache && native.restored.engine !== 'toolkit') return native;

      const otherCaches = caches.filter((other) => other !== cache);
      const operation = { ...createOperation('restore', cache, pool, controls), otherCaches };
      started.push(operation);
      const work = triesActionsCache ? restoreFromActionsCache : restore;
      const own = await runOperation(operation, () => work(operation));
      const outcome = { ...afterNative(native.outcome, own.outcome), restoreKeys: cache.identity.restoreKeys };
      const { status } = outcome;
      if (triesActionsCache && status === 'miss')
        return { ...native, outcome: { ...native.outcome, times: outcome.times } };
      // To the native engine this stays a miss, so that it saves the tree. After "lookup-only" there is none to save.
      const savesNatively = triesActionsCache && !(status === 'hit' && cache.settings.lookupOnly);
      return {
        outcome: applyResultOptions(cache, outcome),
        restored: { ...native.restored, ...(savesNatively ? { stockHit: status === 'hit' } : { status }) },
      };
    }),
  );
}

const miss: RestoreSummary = {
  status: 'miss',
  reason: 'No entry that this run may read matches the key or a restore key.',
};

async function restore(operation: ToolkitRestore): Promise<RestoreSummary> {
  const { cache } = operation;
  const forbidden = whyForbidden('restore', cache);
  if (forbidden) return { status: 'skipped', reason: forbidden };
  if (onlyWarms(cache) && !cache.settings.lookupOnly) {
    // The service counts a lookup as a use. It treats the key as a prefix too, so it may find another key's entry.
    const stored = await download([toolkitKey(cache.identity.key)], operation, true);
    if (stored !== undefined && readMatch(stored, cache).exact) return summarize(stored, cache, '', 'warm');
  }
  const looksFirst = cache.settings.lookupOnly || cache.settings.clean || overwritesCheckout(cache);
  for (const keys of lookupsOf(cache)) {
    const stored = await download(keys, operation, looksFirst);
    if (stored === undefined) continue;
    return looksFirst ? restoreFound(stored, '', operation) : summarize(stored, cache, '');
  }
  const explanation = await runOptional(operation, async (call) => {
    const { explainMiss } = await import('./explain.ts');
    return explainMiss(cache, call);
  });
  return { ...miss, explanation };
}

async function restoreFromActionsCache(operation: ToolkitRestore): Promise<RestoreSummary> {
  const found = await operation.meter.timed('lookup', () => probe(operation));
  return found ? restoreFound(found, ', which actions/cache left', operation) : miss;
}

function overwritesCheckout({ selection }: Cache): boolean {
  return checkoutsAround(selection).some((root) => coversGitFolder(selection, root));
}

/** tar can neither skip nor remove files, so the checkout is protected and `clean` is done before the download. */
async function restoreFound(found: string, origin: string, operation: ToolkitRestore): Promise<RestoreSummary> {
  const { cache, warnings } = operation;
  const { settings, selection } = cache;
  if (settings.lookupOnly) return summarize(found, cache, origin);
  const isHit = readMatch(found, cache).exact;
  if ((!isHit || settings.update === 'on-change') && overwritesCheckout(cache)) {
    const reason = "An entry of another commit was found, and passed over: it would replace the checkout's .git.";
    return { status: 'miss', reason };
  }
  if (settings.clean) {
    refuseToCleanClones(selection);
    const cleaning = new Cleaner(selection, []).removeTheRest();
    warnings.push(...warningsAboutCleaning(cleaning));
    if (cleaning.notRemoved.length > 0) throw new Error('"clean" could not make room for the entry');
  }
  const stored = await download([found], operation, false);
  return stored === undefined ? miss : summarize(stored, cache, origin);
}

async function download(keys: string[], operation: ToolkitRestore, lookupOnly: boolean) {
  const { cache } = operation;
  const { enableCrossOsArchive } = cache.settings;
  const request = { verb: 'restore', keys, paths: toolkitPaths(cache), lookupOnly, enableCrossOsArchive } as const;
  const { runToolkit } = await import('./run.ts');
  const created = rootsToBeCreated(operation);
  try {
    const transcript = await operation.meter.timed('transfer', () => runToolkit(request, operation));
    operation.meter.addTransferred(transcript.bytes);
    const matchedKey = transcript.matchedKey();
    if (matchedKey !== undefined && !lookupOnly && cache.sources) {
      // Such an entry has no index and no record of its sources, so every source has to be newer than all that is here.
      const items = [...scan(cache.selection, () => undefined, { kernel: operation.pool.kernel })];
      operation.results.restored = { items, record: undefined, hadFiles: false };
    }
    return matchedKey;
  } catch (error) {
    // tar unpacks in place, and half a tree is worse than none.
    for (const root of created) removeTree(root);
    throw error;
  }
}

/** The paths that the user named, that do not exist yet, and that no other cache of the step writes to. */
function rootsToBeCreated({ cache: { selection }, otherCaches }: ToolkitRestore): string[] {
  return selection
    .namedPaths()
    .filter((path) => selection.at(path, true).selected && !statIfExists(path))
    .filter((path) => !otherCaches.some((other) => selectsAtOrBelow(other.selection.at(path, true))));
}

function summarize(stored: string, cache: Cache, origin: string, option?: 'warm'): RestoreSummary {
  const { key: matchedKey, exact, failed } = readMatch(stored, cache);
  const notDownloaded: RestoreSummary['notDownloaded'] = cache.settings.lookupOnly ? 'lookup-only' : option;
  const done = verbs[notDownloaded ?? 'restored'];
  const match = { matchedKey, ...(notDownloaded && { notDownloaded }) };
  if (exact) return { status: 'hit', reason: `${done} the key's entry${origin}.`, ...match };
  const entry = failed ? "a failed job's entry" : 'the newest entry';
  const seen = { key: matchedKey, samePaths: true, sameFamily: false, failed, found: true };
  const reason = `${done} ${entry} that starts with the key or a restore key${origin}.`;
  return { status: 'fallback', reason, ...match, explanation: explanationOf(cache, seen) };
}
