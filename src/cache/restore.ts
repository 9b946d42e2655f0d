import { BadEntry } from '../archive/faults.ts';
import { countFiles } from '../archive/item.ts';
import { clearAbandoned } from '../archive/staging.ts';
import { treeOf } from '../archive/tree.ts';
import { unpack } from '../archive/unpack.ts';
import type { Context } from '../context/context.ts';
import { messageOf } from '../errors.ts';
import { ServiceError } from '../network/call.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { RestoreOutcome, RestoreReport } from '../report/report.ts';
import { keyOf } from '../stores/names.ts';
import { describeScope } from '../stores/scope.ts';
import { whySkipped } from './access.ts';
import { prepareCaches, sideBySide } from './cache.ts';
import { baseOf, type Chain, topOf } from './chain.ts';
import type { Controls } from './controls.ts';
import { forgetDamage, noteDamage } from './damage.ts';
import { type Entry, isEntryFault } from './entry.ts';
import type { Handover, Restored } from './handover.ts';
import { type Candidate, candidates, satisfies, wantsOf } from './lookup.ts';
import { Operation } from './operation.ts';
import { writeSnapshot } from './snapshot-file.ts';

type Verdict = Pick<RestoreOutcome, 'status' | 'reason' | 'scope' | 'matchedKey' | 'base' | 'filesWritten'>;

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
  const { identity, scopes, selection, settings } = cache;
  const skipped = whySkipped('restore', operation);
  if (skipped) return { status: 'skipped', reason: skipped };
  if (!settings.lookupOnly) {
    clearAbandoned(selection);
    // The disk is looked at while the store answers. A failure shows where the result is awaited.
    operation.recollection.comparison().catch(() => undefined);
  }

  const passedOver = new Set<string>();
  let storeTrouble: unknown;
  for await (const candidate of candidates(operation, wantsOf(identity.key, identity.restoreKeys))) {
    const { name, scope } = candidate.address;
    if (passedOver.has(name.generation)) continue;
    try {
      const chain = await operation.open(candidate.address);
      if (!satisfies(topOf(chain).label.key, candidate.want)) continue;
      const filesWritten = await apply(operation, chain);
      restored.address = candidate.address;
      return { ...verdictOn(operation, topOf(chain), candidate), ...baseOf(chain), filesWritten };
    } catch (error) {
      call.signal.throwIfAborted();
      // Any other error is about this machine's disk, and another entry would fare no better.
      if (!(error instanceof BadEntry || error instanceof ServiceError)) throw error;
      if (isEntryFault(error)) {
        restored.damaged.push(name.generation);
        noteDamage(cache, name.generation);
      } else storeTrouble = error;
      warnings.push(`Passed over "${keyOf(name)}" of ${describeScope(scope)}: ${messageOf(error)}.`);
      operation.startOver();
      if (passedOver.add(name.generation).size === maxPassedOver) break;
    }
  }
  if (storeTrouble) throw storeTrouble;
  const what = identity.restoreKeys.length > 0 ? 'the key or a restore key' : 'the key';
  const where = scopes.readable.map(describeScope).join(' or ');
  return { status: 'miss', reason: `No ${passedOver.size > 0 ? 'usable ' : ''}entry of ${where} matches ${what}.` };
}

/** Gives the number of files that had to be written. */
async function apply(operation: Operation, chain: Chain<Entry>): Promise<number> {
  const { cache, pool, call, advance } = operation;
  const { concurrency } = await operation.store();
  const tree = treeOf(chain);
  const { files, bytes } = countFiles(tree.items);
  operation.startOver(bytes);
  if (cache.settings.lookupOnly) {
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

function verdictOn({ cache }: Operation, { label, address }: Entry, { want }: Candidate): Verdict {
  const scope = describeScope(address.scope);
  const done = cache.settings.lookupOnly ? 'Found, and by "lookup-only" did not download,' : 'Restored';
  const exact = satisfies(label.key, { text: cache.identity.key, exact: true });
  if (exact && !address.name.failed) {
    return { status: 'hit', reason: `${done} the key's entry of ${scope}.`, scope, matchedKey: label.key };
  }
  const by = exact ? 'the key' : `the prefix "${label.key.slice(0, want.text.length)}"`;
  const whose = address.name.failed ? "a failed job's entry" : 'the newest entry';
  return {
    status: 'fallback',
    reason: `${done} ${whose} of ${scope} that matches ${by}.`,
    scope,
    matchedKey: label.key,
  };
}
