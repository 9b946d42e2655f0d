/** The `prune` command: lists a store, checks which scopes are gone, plans, deletes and reports. */
import { setMaxListeners } from 'node:events';
import picomatch from 'picomatch';
import type { Context } from '../base/context.ts';
import { type Controls, signalOf } from '../base/controls.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { formatBytes, formatCount, formatDuration } from '../base/units.ts';
import { errorKindOf } from '../network/call.ts';
import { senderFor } from '../network/retry.ts';
import type { PruneSettings } from '../options/tables/prune-options.ts';
import type { PruneReport } from '../report/prune.ts';
import { type BrowsedStore, toListedEntry, withStore } from '../stores/browsing.ts';
import { warningsAboutFolder } from '../stores/location.ts';
import type { Inventory, Leftover, StoredEntry } from '../stores/store.ts';
import { isOwnScope, onDefaultBranch, whyConfined } from './authority.ts';
import { Deleter } from './deleter.ts';
import { checkScopes } from './liveness.ts';
import { isGone, type PrunePlan, planPrune, type ReasonToKeep } from './plan.ts';
import { usageOf } from './usage.ts';

/** How far a sweep has come. It is filled in step by step, so that a sweep which fails can still be reported. */
interface SweepState extends Inventory, PrunePlan {
  gone: Set<StoredEntry>;
  cleared: Leftover[];
  notices: string[];
  error?: unknown;
}

function protectionOf({ protect }: PruneSettings, context: Context): ReasonToKeep {
  const isProtected =
    protect.length > 0 ? picomatch(protect, { dot: true, nonegate: true, windows: false }) : () => false;
  const isConfined = whyConfined(context) !== undefined;
  return ({ scope }, cause) => {
    if (scope.kind === 'branch' && isProtected(scope.name)) return 'protected';
    return isConfined && !isGone(cause) && !isOwnScope(scope, context) ? 'other-scope' : undefined;
  };
}

async function sweep(
  settings: PruneSettings & { deadline: number },
  context: Context,
  controls: Controls,
  { store, call, location, namespace }: BrowsedStore,
  state: SweepState,
): Promise<void> {
  const { token, foreign, dryRun, keep, maxAge, deadline } = settings;
  const confined = whyConfined(context);
  const inventory = await store.inventory(call);
  state.entries = inventory.entries;
  state.leftovers = confined ? [] : inventory.leftovers;
  state.warnings.push(...inventory.warnings);
  if (confined)
    state.notices.push(`Of other scopes, only those that are gone are pruned by this run, because ${confined}.`);

  const candidates = inventory.entries.filter(({ outsider }) => !outsider || (foreign && outsider === 'foreign'));
  const sender = senderFor(controls, deadline - performance.now());
  const scopes = await checkScopes(candidates, { context, location, namespace, token, signal: call.signal, sender });
  state.warnings.push(...scopes.warnings);

  // A confined run would delete all of its own scope to meet the size, and still not meet it.
  const maxSize = confined ? undefined : settings.maxSize;
  const facts = {
    now: context.now(),
    scopeStateOf: scopes.stateOf,
    isDefault: onDefaultBranch(context, scopes.defaultBranch),
    reasonToKeep: protectionOf(settings, context),
  };
  const { toDelete, kept } = planPrune(candidates, { keep, maxAge, maxSize }, facts);
  state.toDelete = toDelete;
  state.kept = kept;
  const keptBytes = kept.reduce((sum, { entry }) => sum + entry.size, 0);
  if (maxSize !== undefined && keptBytes > maxSize) {
    state.warnings.push(
      `"max-size" is ${formatBytes(maxSize)}, but ${formatBytes(keptBytes)} has to stay: the default branch's newest entries, bases in use, and protected branches.`,
    );
  }

  const deleter = new Deleter(store, call, { now: context.now, deadline, onNotice: controls.onNotice });
  state.gone = dryRun ? new Set(toDelete.map(({ entry }) => entry)) : await deleter.delete(toDelete);
  state.cleared = dryRun ? state.leftovers : await deleter.clear(state.leftovers);
  state.error = deleter.error ?? scopes.rateLimitError;
}

function whyIncomplete(error: unknown, left: number): string {
  const reason = `Pruning is incomplete: ${messageOf(error).replace(/\.$/, '')}.`;
  if (left === 0) return reason;
  return `${reason} ${formatCount(left, 'entry', 'entries')} that should go ${left === 1 ? 'is' : 'are'} left.`;
}

function reportOf(state: SweepState, { label, namespace }: BrowsedStore, { dryRun }: PruneSettings): PruneReport {
  const { toDelete, gone, cleared, error } = state;
  const listed = (entry: StoredEntry) => ({ ...toListedEntry(entry), ...(entry.outsider && { foreign: true }) });
  const removals = (areGone: boolean) =>
    toDelete
      .filter(({ entry }) => gone.has(entry) === areGone)
      .map(({ entry, cause }) => ({ ...listed(entry), cause }));
  const left = removals(false);
  return {
    status: error === undefined ? 'complete' : 'incomplete',
    ...(error !== undefined && { reason: whyIncomplete(error, left.length) }),
    ...(errorKindOf(error) === 'denied' && { denied: true }),
    store: label,
    namespace,
    dryRun,
    deleted: removals(true),
    left,
    kept: state.kept.map(({ entry, ground }) => ({ ...listed(entry), ground })),
    leftovers: {
      cleared: cleared.length,
      left: state.leftovers.length - cleared.length,
      bytes: cleared.reduce((sum, { size }) => sum + size, 0),
    },
    usage: usageOf(state.entries, gone),
    warnings: state.warnings,
    notices: state.notices,
  };
}

/** Rejects only on wrong configuration or a cancel. Any other failure makes the report `incomplete`. */
export async function pruneStore(
  settings: PruneSettings,
  context: Context,
  controls: Controls = {},
): Promise<PruneReport> {
  for (const secret of [settings.token, context.env.BUILDKITE_API_TOKEN]) if (secret) controls.onSecret?.(secret);
  const timeout = new AbortController();
  const timeoutError = new Error(`it took longer than "timeout" allows (${formatDuration(settings.timeout)})`);
  const timer = setTimeout(() => timeout.abort(timeoutError), settings.timeout);
  const deadline = performance.now() + settings.timeout;
  const timedControls = { ...controls, signal: AbortSignal.any([timeout.signal, signalOf(controls)]) };
  setMaxListeners(0, timedControls.signal);

  const sweepAndReport = async (session: BrowsedStore): Promise<PruneReport> => {
    const state: SweepState = {
      entries: [],
      leftovers: [],
      warnings: warningsAboutFolder('store', settings.store, context),
      toDelete: [],
      kept: [],
      gone: new Set(),
      cleared: [],
      notices: [],
    };
    await sweep({ ...settings, deadline }, context, timedControls, session, state).catch((error: unknown) => {
      if (error instanceof ConfigurationError) throw error;
      state.error = timeout.signal.aborted ? timeoutError : error;
    });
    controls.signal?.throwIfAborted();
    return reportOf(state, session, settings);
  };
  const report = withStore(settings, context, timedControls, sweepAndReport, { deadline, sparing: true });
  return report.finally(() => clearTimeout(timer));
}
