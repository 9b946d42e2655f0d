import { BadEntry } from '../archive/faults.ts';
import { countFiles } from '../archive/item.ts';
import { clearAbandoned } from '../archive/staging.ts';
import { treeOf } from '../archive/tree.ts';
import { unpack } from '../archive/unpack.ts';
import type { Context } from '../context/context.ts';
import { messageOf } from '../errors.ts';
import { ServiceError } from '../network/call.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { Explanation } from '../report/explanation.ts';
import type { RestoreOutcome, RestoreReport } from '../report/report.ts';
import { keyOf } from '../stores/names.ts';
import { describeScope } from '../stores/scope.ts';
import { whySkipped } from './access.ts';
import { prepareCaches, sideBySide } from './cache.ts';
import { baseOf, type Chain, topOf } from './chain.ts';
import type { Controls } from './controls.ts';
import { forgetDamage, isKnownDamaged, noteDamage } from './damage.ts';
import { type Entry, isEntryFault } from './entry.ts';
import type { Encounter } from './explain/gather.ts';
import type { Handover, Restored } from './handover.ts';
import { candidates, satisfies, wantsOf } from './lookup.ts';
import { Operation } from './operation.ts';
import { writeSnapshot } from './snapshot-file.ts';
import { deeds, missVerdict, onlyWarms, type Verdict, verdictOn } from './verdict.ts';

/** Past this many unusable entries the trouble lies elsewhere, and building from scratch is quicker. */
const maxPassedOver = 5;

export async function restoreCaches(
  settings: readonly CacheSettings[],
  context: Context,
  controls: Controls = {},
): Promise<{ report: RestoreReport; handover: Handover }> {
  const caches = await prepareCaches(settings, context, controls);
  const results = await sideBySide(caches, controls, async (cache, pool) => {
    const { identity } = cache;
    const operation = new Operation('restore', cache, pool, controls);
    const restored: Restored = { identity, workspace: context.directories.workspace, status: 'miss', damaged: [] };
    if (cache.settings.origin) restored.origin = cache.settings.origin;
    const outcome: RestoreOutcome = {
      ...(await operation.run(() => restore(operation, restored))),
      restoreKeys: identity.restoreKeys,
    };
    restored.status = outcome.status;
    restored.trouble = operation.trouble;
    const nothing = outcome.status === 'miss' || outcome.status === 'error';
    if (nothing && cache.settings.failOnCacheMiss) outcome.failure ??= 'miss';
    return { outcome, restored };
  });
  return {
    report: { caches: results.map(({ outcome }) => outcome) },
    handover: { caches: results.map(({ restored }) => restored) },
  };
}

async function restore(operation: Operation, restored: Restored): Promise<Verdict> {
  const { cache, call, warnings } = operation;
  const { identity, selection, settings } = cache;
  const skipped = whySkipped('restore', operation);
  if (skipped) return { status: 'skipped', reason: skipped };
  if (!settings.lookupOnly) clearAbandoned(selection);
  // The disk is looked at while the store answers. A failure shows where the result is awaited.
  if (!settings.lookupOnly && !onlyWarms(cache)) operation.recollection.comparison().catch(() => undefined);

  const passedOver = new Set<string>();
  let first: Encounter | undefined;
  let storeTrouble: unknown;
  for await (const candidate of candidates(operation, wantsOf(identity.key, identity.restoreKeys))) {
    const { name, scope } = candidate.address;
    if (passedOver.has(name.generation)) continue;
    try {
      const chain = await operation.open(candidate.address);
      const { label, address } = topOf(chain);
      if (!satisfies(label.key, candidate.want)) continue;
      // After damage the save writes the key anew, and needs the files for that.
      const isSound = passedOver.size === 0 && !chain.some((one) => isKnownDamaged(cache, one.address.name.generation));
      const isWarm = onlyWarms(cache) && candidate.want.exact && !name.failed && isSound;
      const deed = settings.lookupOnly ? deeds.lookedUp : isWarm ? deeds.warmed : deeds.restored;
      const filesWritten = await apply(operation, chain, deed === deeds.restored);
      restored.address = address;
      const verdict = { ...verdictOn(cache, label.key, candidate, deed), ...baseOf(chain), filesWritten };
      if (verdict.status === 'hit') return verdict;
      return { ...verdict, explanation: await explain(operation, first ?? { address, label }) };
    } catch (error) {
      call.signal.throwIfAborted();
      // Any other error is about this machine's disk, and another entry would fare no better.
      if (!(error instanceof BadEntry || error instanceof ServiceError)) throw error;
      if (isEntryFault(error)) {
        restored.damaged.push(name.generation);
        noteDamage(cache, name.generation);
      } else storeTrouble = error;
      first ??= { address: candidate.address, fault: messageOf(error) };
      warnings.push(`Passed over "${keyOf(name)}" of ${describeScope(scope)}: ${messageOf(error)}.`);
      operation.startOver();
      if (passedOver.add(name.generation).size === maxPassedOver) break;
    }
  }
  if (storeTrouble) throw storeTrouble;
  return { ...missVerdict(cache, passedOver.size > 0), explanation: await explain(operation, first) };
}

/** Loaded on demand, so that a hit pays nothing for it. */
function explain(operation: Operation, first: Encounter | undefined): Promise<Explanation | undefined> {
  return operation.aside(async (call) => {
    const { explainEncounter, explainMiss } = await import('./explain/gather.ts');
    const { keyRoom } = await operation.store();
    return first ? explainEncounter(operation.cache, first, keyRoom) : explainMiss(operation, call);
  });
}

/** Gives the number of files that had to be written. */
async function apply(operation: Operation, chain: Chain<Entry>, downloads: boolean): Promise<number> {
  const { cache, pool, call, advance } = operation;
  const { concurrency } = await operation.store();
  const tree = treeOf(chain);
  const { files, bytes } = countFiles(tree.items);
  operation.startOver(bytes);
  if (!downloads) {
    Object.assign(operation.figures, { files, bytes });
    await operation.markUsed(chain);
    return 0;
  }
  const options = {
    selection: cache.selection,
    comparison: operation.recollection.comparison(),
    pool,
    signal: call.signal,
    concurrency,
    advance,
  };
  const { filesWritten, snapshot } = await operation.timed('transfer', () => unpack(tree, options));
  const marked = operation.markUsed(chain);
  for (const { address } of chain) forgetDamage(cache, address.name.generation);
  writeSnapshot(cache, chain, snapshot);
  await marked;
  return filesWritten;
}
