import { Cleaner } from '../../src/archive/unpack/clean.ts';
import { removeTree } from '../../src/archive/unpack/staging.ts';
import type { Controls } from '../../src/base/controls.ts';
import { whyForbidden } from '../../src/cache/access.ts';
import { type Cache, mapCaches, prepareCaches } from '../../src/cache/cache.ts';
import { explanationOf } from '../../src/cache/explain/nearest.ts';
import { Operation } from '../../src/cache/operation.ts';
import { warningsAboutCleaning } from '../../src/cache/restore/apply.ts';
import { checkoutsAround, coversGitFolder } from '../../src/cache/restore/checked-out.ts';
import { refuseToCleanClones } from '../../src/cache/restore/clean-guard.ts';
import { applyResultOptions, onlyWarms, type RestoreSummary, verbs } from '../../src/cache/restore/result.ts';
import { selectsAtOrBelow } from '../../src/paths/selection.ts';
import { statIfExists } from '../../src/paths/walk.ts';
import type { RestoreOutcome } from '../../src/report/report.ts';
import type { CacheStep } from '../cache-step.ts';
import type { RestoreResult } from '../engines.ts';
import { afterNative } from './following.ts';
import { isSetApart, lookupsOf, readMatch, toolkitKey, toolkitPaths } from './names.ts';
import { probe } from './probe.ts';

/** Gives the toolkit its turn on the caches that are its own, and on those that may read what actions/cache left. */
export async function restoreWithToolkit(
  { settings, context }: CacheStep,
  results: RestoreResult[],
  began: number,
  controls: Controls,
): Promise<RestoreResult[]> {
  const handover = { caches: results.map(({ restored }) => restored) };
  const caches = (await prepareCaches(settings, context, controls, handover)).map((cache) => ({ ...cache, began }));
  return mapCaches(caches, controls, async (cache, pool) => {
    const native = results[caches.indexOf(cache)] as RestoreResult;
    const readsStock = native.mayUseActionsCache === true && !isSetApart(cache);
    if (!readsStock && native.restored.engine !== 'toolkit') return native;

    const operation = new Operation('restore', cache, pool, controls);
    const others = caches.filter((other) => other !== cache);
    const own = await operation.run(() => (readsStock ? readStock : restore)(operation, others, controls));
    const outcome: RestoreOutcome = { ...afterNative(native.outcome, own), restoreKeys: cache.identity.restoreKeys };
    const { status } = outcome;
    if (readsStock && status === 'miss') return { ...native, outcome: { ...native.outcome, times: outcome.times } };
    // To the native engine this stays a miss, so that it saves the tree. After "lookup-only" there is none to save.
    const copies = readsStock && !(status === 'hit' && cache.settings.lookupOnly);
    return {
      outcome: applyResultOptions(cache, outcome),
      restored: { ...native.restored, ...(copies ? { stockHit: status === 'hit' } : { status }) },
    };
  });
}

const miss: RestoreSummary = {
  status: 'miss',
  reason: 'No entry that this run may read matches the key or a restore key.',
};

async function restore(operation: Operation, others: Cache[], controls: Controls): Promise<RestoreSummary> {
  const { cache } = operation;
  const forbidden = whyForbidden('restore', cache);
  if (forbidden) return { status: 'skipped', reason: forbidden };
  if (onlyWarms(cache) && !cache.settings.lookupOnly) {
    // The service counts a lookup as a use. It takes the key as a prefix too, so the answer may be another's.
    const stored = await download([toolkitKey(cache.identity.key)], operation, others, controls, true);
    if (stored !== undefined && readMatch(stored, cache).exact) return verdictOn(stored, cache, '', verbs.warmed);
  }
  const looksFirst = cache.settings.lookupOnly || cache.settings.clean || overwritesCheckout(cache);
  for (const keys of lookupsOf(cache)) {
    const stored = await download(keys, operation, others, controls, looksFirst);
    if (stored === undefined) continue;
    return looksFirst ? take(stored, '', operation, others, controls) : verdictOn(stored, cache, '');
  }
  const explanation = await operation.aside(async (call) => (await import('./explain.ts')).explainMiss(cache, call));
  return { ...miss, explanation };
}

async function readStock(operation: Operation, others: Cache[], controls: Controls): Promise<RestoreSummary> {
  const { began, settings } = operation.cache;
  const found = await operation.timed('lookup', () => probe(operation, controls, began + settings.timeout));
  return found ? take(found, ', which actions/cache left', operation, others, controls) : miss;
}

function overwritesCheckout({ selection }: Cache): boolean {
  return checkoutsAround(selection).some((root) => coversGitFolder(selection, root));
}

/** For an entry that a lookup has found. tar can neither skip nor remove files, so that is seen to beforehand. */
async function take(
  found: string,
  origin: string,
  operation: Operation,
  others: Cache[],
  controls: Controls,
): Promise<RestoreSummary> {
  const { cache, warnings } = operation;
  const { settings, selection } = cache;
  if (settings.lookupOnly) return verdictOn(found, cache, origin);
  const isHit = readMatch(found, cache).exact;
  if ((!isHit || settings.update === 'on-change') && overwritesCheckout(cache)) {
    return {
      status: 'miss',
      reason: "An entry of another commit was found, and passed over: it would replace the checkout's .git.",
    };
  }
  if (settings.clean) {
    refuseToCleanClones(selection);
    const cleaning = new Cleaner(selection, []).removeTheRest();
    warnings.push(...warningsAboutCleaning(cleaning));
    if (cleaning.notRemoved.length > 0) throw new Error('"clean" could not make room for the entry');
  }
  const stored = await download([found], operation, others, controls);
  return stored === undefined ? miss : verdictOn(stored, cache, origin);
}

async function download(
  keys: string[],
  operation: Operation,
  others: Cache[],
  controls: Controls,
  lookupOnly = operation.cache.settings.lookupOnly,
) {
  const { cache } = operation;
  const { enableCrossOsArchive } = cache.settings;
  const request = { verb: 'restore', keys, paths: toolkitPaths(cache), lookupOnly, enableCrossOsArchive } as const;
  const { runToolkit } = await import('./run.ts');
  const fresh = freshRoots(cache, others);
  try {
    const transcript = await operation.timed('transfer', () => runToolkit(request, operation, controls));
    operation.figures.bytesTransferred += transcript.bytes;
    return transcript.matchedKey();
  } catch (error) {
    // tar unpacks in place, and half a tree is worse than none.
    for (const root of fresh) removeTree(root);
    throw error;
  }
}

/** The paths that the user named, that do not exist yet, and that no other cache of the step writes to. */
function freshRoots({ selection }: Cache, others: Cache[]): string[] {
  return selection
    .namedPaths()
    .filter((path) => selection.at(path, true).selected && !statIfExists(path))
    .filter((path) => !others.some((other) => selectsAtOrBelow(other.selection.at(path, true))));
}

function verdictOn(stored: string, cache: Cache, origin: string, deed?: string): RestoreSummary {
  const { key: matchedKey, exact, failed } = readMatch(stored, cache);
  const done = deed ?? (cache.settings.lookupOnly ? verbs.lookedUp : verbs.restored);
  if (exact) return { status: 'hit', reason: `${done} the key's entry${origin}.`, matchedKey };
  const entry = failed ? "a failed job's entry" : 'the newest entry';
  const sighting = { key: matchedKey, samePaths: true, sameFamily: false, failed, found: true };
  return {
    status: 'fallback',
    reason: `${done} ${entry} that starts with the key or a restore key${origin}.`,
    matchedKey,
    explanation: explanationOf({ identity: cache.identity, readable: cache.scopes.readable }, sighting),
  };
}
