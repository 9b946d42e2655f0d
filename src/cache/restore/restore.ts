import { RestoreConflict } from '../../archive/format/errors.ts';
import { clearAbandoned } from '../../archive/unpack/staging.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { formatCount } from '../../base/units.ts';
import { ServiceError } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { Explanation } from '../../report/explanation.ts';
import type { RestoreOutcome, RestoreReport } from '../../report/report.ts';
import { keyOf } from '../../stores/naming/names.ts';
import { describeScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { whySkipped } from '../access.ts';
import { mapCaches, prepareCaches } from '../cache.ts';
import { baseOf, type Chain, topOf } from '../entry/chain.ts';
import { isKnownDamaged, noteDamage } from '../entry/damage.ts';
import { type Entry, isEntryFault } from '../entry/entry.ts';
import { candidates, isWanted, replaces, wantedByRestore } from '../entry/lookup.ts';
import type { Encounter } from '../explain/gather.ts';
import type { Handover, Restored } from '../handover.ts';
import { Operation } from '../operation.ts';
import { apply, markOnly } from './apply.ts';
import { refuseToCleanClones } from './clean-guard.ts';
import {
  applyResultOptions,
  type FoundEntry,
  isExactHit,
  onlyWarms,
  type RestoreSummary,
  summarizeMatch,
  summarizeMiss,
  verbs,
} from './result.ts';

/** Past this many unusable entries the trouble lies elsewhere, and building from scratch is quicker. */
const maxPassedOver = 5;

export async function restoreCaches(
  settings: readonly CacheSettings[],
  context: Context,
  controls: Controls = {},
): Promise<{ report: RestoreReport; handover: Handover }> {
  const caches = await prepareCaches(settings, context, controls);
  const results = await mapCaches(caches, controls, async (cache, pool) => {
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
    return { outcome: applyResultOptions(cache, outcome), restored };
  });
  return {
    report: { caches: results.map(({ outcome }) => outcome) },
    handover: { caches: results.map(({ restored }) => restored) },
  };
}

async function restore(operation: Operation, restored: Restored): Promise<RestoreSummary> {
  const { cache, call, warnings } = operation;
  const { selection, settings } = cache;
  const skipped = whySkipped('restore', operation);
  if (skipped) return { status: 'skipped', reason: skipped };
  if (!settings.lookupOnly) clearAbandoned(selection);
  if (!settings.lookupOnly && settings.clean) refuseToCleanClones(selection);
  // The disk is looked at while the store answers. A failure shows where the result is awaited.
  if (!settings.lookupOnly && !onlyWarms(cache)) operation.snapshot.comparison().catch(() => undefined);

  const passedOver: Address[] = [];
  let first: Encounter | undefined;
  let storeTrouble: unknown;
  for await (const candidate of candidates(operation, wantedByRestore(cache))) {
    const { address } = candidate;
    const { name, scope } = address;
    if (passedOver.some((other) => other.name.generation === name.generation)) continue;
    try {
      const chain = await operation.open(address);
      const { label } = topOf(chain);
      if (!isWanted(label, candidate.want)) continue;
      const isOutdated = passedOver.some((newer) => replaces(newer, address));
      const found = { ...candidate, key: label.key, label, isOutdated };
      const verdict = await take(operation, chain, found, passedOver.length === 0);
      restored.address = address;
      if (verdict.status === 'hit') return verdict;
      return { ...verdict, explanation: await explain(operation, first ?? { address, label }) };
    } catch (error) {
      call.signal.throwIfAborted();
      if (isEntryFault(error)) {
        restored.damaged.push(name.generation);
        noteDamage(cache, name.generation);
      } else if (error instanceof ServiceError) storeTrouble = error;
      // Any other error is about this machine's disk, and another entry would fare no better.
      else if (!(error instanceof RestoreConflict)) throw error;
      first ??= { address, fault: messageOf(error) };
      warnings.push(`Passed over "${keyOf(name)}" of ${describeScope(scope)}: ${messageOf(error)}.`);
      operation.startOver();
      passedOver.push(address);
      if (passedOver.length === maxPassedOver) break;
    }
  }
  if (storeTrouble) throw storeTrouble;
  return { ...summarizeMiss(cache, passedOver.length > 0), explanation: await explain(operation, first) };
}

/** Does with the entry that was chosen what the options ask. `isFirst` says that none was passed over before it. */
async function take(
  operation: Operation,
  chain: Chain<Entry>,
  found: FoundEntry,
  isFirst: boolean,
): Promise<RestoreSummary> {
  const { cache } = operation;
  const { settings, context } = cache;
  const isHit = isExactHit(cache, found);
  // After damage the save writes the key anew, and needs the files for that.
  const isSound = isFirst && !chain.some(({ address }) => isKnownDamaged(cache, address.name.generation));
  if (settings.lookupOnly || (onlyWarms(cache) && isHit && isSound)) {
    const verdict = summarizeMatch(cache, found, settings.lookupOnly ? verbs.lookedUp : verbs.warmed);
    return { ...verdict, ...baseOf(chain), ...(await markOnly(operation, chain)) };
  }

  // A rolling key hits on every commit, so its hit says no more about the sources than a fallback does.
  const isRollingOver = settings.update === 'on-change' && found.label?.commit !== context.commit;
  const { isUnclean, ...figures } = await apply(operation, chain, !isHit || isRollingOver);
  const verdict = { ...summarizeMatch(cache, found, verbs.restored), ...baseOf(chain), ...figures };
  if (figures.filesSpared) {
    verdict.reason += ` It left the checkout as it is, and so skipped ${formatCount(figures.filesSpared, 'file')} that git tracks or keeps in .git.`;
  }
  if (!isUnclean || !isHit) return verdict;
  return { ...verdict, status: 'fallback', reason: `${verdict.reason} That is no exact hit, as other files are left.` };
}

/** Loaded on demand, so that a hit pays nothing for it. */
function explain(operation: Operation, first: Encounter | undefined): Promise<Explanation | undefined> {
  return operation.aside(async (call) => {
    const { explainEncounter, explainMiss } = await import('../explain/gather.ts');
    const { maxKeyLength: keyRoom } = await operation.store();
    return first ? explainEncounter(operation.cache, first, keyRoom) : explainMiss(operation, call);
  });
}
