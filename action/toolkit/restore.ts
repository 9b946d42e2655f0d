import { removeTree } from '../../src/archive/staging.ts';
import { whyForbidden } from '../../src/cache/access.ts';
import { type Cache, prepareCaches, sideBySide } from '../../src/cache/cache.ts';
import type { Controls } from '../../src/cache/controls.ts';
import { Operation } from '../../src/cache/operation.ts';
import { inspect } from '../../src/paths/walk.ts';
import type { RestoreOutcome } from '../../src/report/report.ts';
import type { CacheStep } from '../cache-step.ts';
import type { RestoreResult } from '../engines.ts';
import { following } from './following.ts';
import { isSetApart, lookupsOf, readMatch, toolkitPaths } from './names.ts';
import { probe } from './probe.ts';

type Verdict = Pick<RestoreOutcome, 'status' | 'reason' | 'matchedKey'>;

/** Gives the toolkit its turn on the caches that are its own, and on those that may read what actions/cache left. */
export async function restoreTheRest(
  { settings, context }: CacheStep,
  results: RestoreResult[],
  began: number,
  controls: Controls,
): Promise<RestoreResult[]> {
  const handover = { caches: results.map(({ restored }) => restored) };
  const caches = (await prepareCaches(settings, context, controls, handover)).map((cache) => ({ ...cache, began }));
  return sideBySide(caches, controls, async (cache, pool) => {
    const native = results[caches.indexOf(cache)] as RestoreResult;
    const readsStock = native.readsStock === true && !isSetApart(cache);
    if (!readsStock && native.restored.engine !== 'toolkit') return native;

    const operation = new Operation('restore', cache, pool, controls);
    const others = caches.filter((other) => other !== cache);
    const own = await operation.run(() => (readsStock ? readStock : restore)(operation, others, controls));
    const outcome: RestoreOutcome = { ...following(native.outcome, own), restoreKeys: cache.identity.restoreKeys };
    const { status } = outcome;
    if (readsStock && status === 'miss') return { ...native, outcome: { ...native.outcome, times: outcome.times } };
    if ((status === 'miss' || status === 'error') && cache.settings.failOnCacheMiss) outcome.failure ??= 'miss';
    // To the native engine this stays a miss, so that it saves the tree. After "lookup-only" there is none to save.
    const copies = readsStock && !(status === 'hit' && cache.settings.lookupOnly);
    return { outcome, restored: { ...native.restored, ...(copies ? { stockHit: status === 'hit' } : { status }) } };
  });
}

const miss: Verdict = { status: 'miss', reason: 'No entry that this run may read matches the key or a restore key.' };

async function restore(operation: Operation, others: Cache[], controls: Controls): Promise<Verdict> {
  const forbidden = whyForbidden('restore', operation.cache);
  if (forbidden) return { status: 'skipped', reason: forbidden };
  for (const keys of lookupsOf(operation.cache)) {
    const stored = await download(keys, operation, others, controls);
    if (stored !== undefined) return verdictOn(stored, operation.cache, '');
  }
  return miss;
}

async function readStock(operation: Operation, others: Cache[], controls: Controls): Promise<Verdict> {
  const { began, settings } = operation.cache;
  const found = await operation.timed('lookup', () => probe(operation, controls, began + settings.timeout));
  if (!found) return miss;
  const stored = settings.lookupOnly ? found : await download([found], operation, others, controls);
  return stored === undefined ? miss : verdictOn(stored, operation.cache, ', which actions/cache left');
}

async function download(keys: string[], operation: Operation, others: Cache[], controls: Controls) {
  const { cache } = operation;
  const { lookupOnly, enableCrossOsArchive } = cache.settings;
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
  const reaches = (other: Cache, path: string): boolean => {
    const { selected, steps } = other.selection.at(path, true);
    return selected || steps.length > 0;
  };
  return selection
    .namedPaths()
    .filter((path) => selection.at(path, true).selected && !inspect(path))
    .filter((path) => !others.some((other) => reaches(other, path)));
}

function verdictOn(stored: string, cache: Cache, origin: string): Verdict {
  const { key: matchedKey, exact, failed } = readMatch(stored, cache);
  const done = cache.settings.lookupOnly ? 'Found, and by "lookup-only" did not download,' : 'Restored';
  if (exact) return { status: 'hit', reason: `${done} the key's entry${origin}.`, matchedKey };
  const entry = failed ? "a failed job's entry" : 'the newest entry';
  return {
    status: 'fallback',
    reason: `${done} ${entry} that starts with the key or a restore key${origin}.`,
    matchedKey,
  };
}
