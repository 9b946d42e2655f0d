/** A whole sweep: list, judge the scopes, plan, delete, report. */

import { setMaxListeners } from 'node:events';
import picomatch from 'picomatch';
import type { Context } from '../base/context.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { formatBytes, formatCount, formatDuration } from '../base/units.ts';
import { errorKindOf } from '../network/call.ts';
import { senderFor } from '../network/retry.ts';
import type { PruneSettings } from '../options/tables/prune-options.ts';
import type { Cause, Ground, PruneReport } from '../report/prune.ts';
import { type StoreSession, type Terms, toListedEntry, withStore } from '../stores/browsing.ts';
import { warningsAboutFolder } from '../stores/location.ts';
import type { Inventory, Leftover, StoredEntry } from '../stores/store.ts';
import { defaultTest, isOwnScope, whyConfined } from './authority.ts';
import { Deleter } from './carry-out.ts';
import { judgeScopes } from './liveness.ts';
import { isGone, type PrunePlan, planPrune } from './plan.ts';
import { usageOf } from './usage.ts';

export type PruneControls = Pick<Terms, 'signal' | 'onNotice' | 'onSecret'>;

/** How far a sweep has come. It is reported however it ends. */
interface Sweep extends Inventory, PrunePlan {
  gone: Set<StoredEntry>;
  cleared: Leftover[];
  notices: string[];
  trouble?: unknown;
}

function shieldsOf(
  { protect }: PruneSettings,
  context: Context,
): (entry: StoredEntry, cause: Cause) => Ground | undefined {
  const isProtected =
    protect.length > 0 ? picomatch(protect, { dot: true, nonegate: true, windows: false }) : () => false;
  const isConfined = whyConfined(context) !== undefined;
  return ({ scope }, cause) => {
    if (scope.kind === 'branch' && isProtected(scope.name)) return 'protected';
    return isConfined && !isGone(cause) && !isOwnScope(scope, context) ? 'other-scope' : undefined;
  };
}

async function sweep(
  settings: PruneSettings,
  context: Context,
  browsing: StoreSession,
  terms: Terms & { deadline: number },
  done: Sweep,
): Promise<void> {
  const { store, call, location, namespace } = browsing;
  const { token, foreign, dryRun, keep, maxAge } = settings;
  const confined = whyConfined(context);
  const inventory = await store.inventory(call);
  done.entries = inventory.entries;
  done.leftovers = confined ? [] : inventory.leftovers;
  done.warnings.push(...inventory.warnings);
  if (confined)
    done.notices.push(`Of other scopes, only those that are gone are pruned by this run, because ${confined}.`);

  const judged = inventory.entries.filter(({ outsider }) => !outsider || (foreign && outsider === 'foreign'));
  const sender = senderFor(terms, terms.deadline - performance.now());
  const verdicts = await judgeScopes(judged, { context, location, namespace, token, signal: call.signal, sender });
  done.warnings.push(...verdicts.warnings);

  // A run that can free only its own scope would give all of that up, and not meet the size.
  const maxSize = confined ? undefined : settings.maxSize;
  const { toDelete: doomed, kept } = planPrune(
    judged,
    { keep, maxAge, maxSize },
    {
      now: context.now(),
      scopeStateOf: verdicts.standingOf,
      isDefault: defaultTest(context, verdicts.defaultBranch),
      reasonToKeep: shieldsOf(settings, context),
    },
  );
  Object.assign(done, { doomed, kept });
  const staying = kept.reduce((sum, { entry }) => sum + entry.size, 0);
  if (maxSize !== undefined && staying > maxSize) {
    done.warnings.push(
      `"max-size" is ${formatBytes(maxSize)}, but ${formatBytes(staying)} has to stay: the default branch's newest entries, bases in use, and protected branches.`,
    );
  }

  const deleter = new Deleter(store, call, { ...terms, now: context.now });
  done.gone = dryRun ? new Set(doomed.map(({ entry }) => entry)) : await deleter.delete(doomed);
  done.cleared = dryRun ? done.leftovers : await deleter.clear(done.leftovers);
  done.trouble = deleter.trouble ?? verdicts.trouble;
}

function reportOf(done: Sweep, { label, namespace }: StoreSession, { dryRun }: PruneSettings): PruneReport {
  const { toDelete: doomed, gone, cleared, trouble } = done;
  const listed = (entry: StoredEntry) => ({ ...toListedEntry(entry), ...(entry.outsider && { foreign: true }) });
  const removals = (went: boolean) =>
    doomed.filter(({ entry }) => gone.has(entry) === went).map(({ entry, cause }) => ({ ...listed(entry), cause }));
  const left = removals(false);
  const rest =
    left.length > 0
      ? ` ${formatCount(left.length, 'entry', 'entries')} that should go ${left.length === 1 ? 'is' : 'are'} left.`
      : '';
  return {
    status: trouble === undefined ? 'complete' : 'incomplete',
    ...(trouble !== undefined && { reason: `Pruning is incomplete: ${messageOf(trouble).replace(/\.$/, '')}.${rest}` }),
    ...(errorKindOf(trouble) === 'denied' && { denied: true }),
    store: label,
    namespace,
    dryRun,
    deleted: removals(true),
    left,
    kept: done.kept.map(({ entry, ground }) => ({ ...listed(entry), ground })),
    leftovers: {
      cleared: cleared.length,
      left: done.leftovers.length - cleared.length,
      bytes: cleared.reduce((sum, { size }) => sum + size, 0),
    },
    usage: usageOf(done.entries, gone),
    warnings: done.warnings,
    notices: done.notices,
  };
}

/** Rejects only on wrong configuration or a cancel. Any other trouble makes the report `incomplete`. */
export async function pruneStore(
  settings: PruneSettings,
  context: Context,
  controls: PruneControls = {},
): Promise<PruneReport> {
  for (const secret of [settings.token, context.env.BUILDKITE_API_TOKEN]) if (secret) controls.onSecret?.(secret);
  const expiry = new AbortController();
  const late = new Error(`it took longer than "timeout" allows (${formatDuration(settings.timeout)})`);
  const timer = setTimeout(() => expiry.abort(late), settings.timeout);
  const signal = AbortSignal.any([expiry.signal, ...(controls.signal ? [controls.signal] : [])]);
  setMaxListeners(0, signal);
  const terms = { ...controls, signal, deadline: performance.now() + settings.timeout, sparing: true };
  try {
    return await withStore(settings, context, terms, async (browsing) => {
      const done: Sweep = {
        entries: [],
        leftovers: [],
        warnings: warningsAboutFolder('store', settings.store, context),
        toDelete: [],
        kept: [],
        gone: new Set(),
        cleared: [],
        notices: [],
      };
      await sweep(settings, context, browsing, terms, done).catch((error: unknown) => {
        if (error instanceof ConfigurationError) throw error;
        done.trouble = expiry.signal.aborted ? late : error;
      });
      controls.signal?.throwIfAborted();
      return reportOf(done, browsing, settings);
    });
  } finally {
    clearTimeout(timer);
  }
}
