import { countFiles, isPatched } from '../../archive/format/item.ts';
import { needsThreads } from '../../archive/pack/pack.ts';
import { type LeftOut, scan } from '../../archive/pack/scan.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { onWindows } from '../../base/raw-names.ts';
import { formatCount } from '../../base/units.ts';
import type { ErrorKind } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { SaveOutcome, SaveReport } from '../../report/report.ts';
import { reportScope, sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { skip, storedAlready, whyEmpty, whyJobForbidsSave, whySkipped } from '../access.ts';
import { type Cache, mapCaches, prepareCaches } from '../cache.ts';
import { baseOf, type Chain, isAlias, topOf, withoutAlias } from '../entry/chain.ts';
import { isSameKey } from '../entry/lookup.ts';
import type { Ending } from '../handover.ts';
import { createOperation, type Operation } from '../operation/operation.ts';
import { runOperation } from '../operation/run.ts';
import { lacksInnerFolder } from '../restore/result.ts';
import { type Difference, differenceFrom } from './difference.ts';
import { countGrowth } from './growth.ts';
import { SavePruner } from './prune-on-save.ts';
import { claim, type EntryDraft } from './publish.ts';
import { StartingEntries } from './starting-entry.ts';
import { leaveOutStaleNotes, trim } from './trim.ts';
import { EntryWriter, FoundIncomplete, NeedsFullEntry } from './write.ts';

type EntryField = 'scope' | 'branch' | 'base' | 'entryKind' | 'changes' | 'onlyFallback';
type SaveSummary = Pick<SaveOutcome, 'status' | 'reason' | 'aliases' | 'pruned' | 'notices' | EntryField>;

/** The result of saving under the cache's key, with the entry that holds the files, if there is one. */
interface KeyResult {
  summary: SaveSummary;
  chain?: Chain | undefined;
}

const omissionsShown = 20;

export async function saveCaches(
  settings: readonly CacheSettings[],
  context: Context,
  ending: Ending,
  controls: Controls = {},
): Promise<SaveReport> {
  const results = await saveEach(settings, context, ending, controls);
  return { caches: results.map(({ outcome }) => outcome) };
}

/** Like `saveCaches`, but also gives the kind of store error that ended each save, which a report leaves out. */
export async function saveEach(
  settings: readonly CacheSettings[],
  context: Context,
  { job, handover }: Ending,
  controls: Controls,
): Promise<{ outcome: SaveOutcome; errorKind: ErrorKind | undefined }[]> {
  const prepared = await prepareCaches(settings, context, controls, handover);
  return mapCaches(prepared, controls, async (cache, pool) => {
    const operation = createOperation('save', cache, pool, controls);
    const writer = new EntryWriter(operation);
    const { outcome, errorKind } = await runOperation(operation, () => save(operation, writer, job));
    const omissions = [...writer.omissions.values()];
    outcome.warnings.push(...warningsAbout(omissions));
    const omitted = omissions.slice(0, omissionsShown).map(({ path, reason }) => ({ path, reason }));
    const { sources, trimmed } = outcome.status === 'saved' ? operation.results : {};
    if (sources) Object.assign(outcome, { sources });
    if (trimmed) Object.assign(outcome, { trimmed });
    return { outcome: { ...outcome, omitted, omittedCount: omissions.length }, errorKind };
  });
}

function warningsAbout(omissions: readonly LeftOut[]): string[] {
  const [missed, ...more] = omissions.filter(({ special }) => !special);
  if (!missed) return [];
  const others = more.length > 0 ? ` and ${formatCount(more.length)} more` : '';
  return [`Left out ${missed.path} (${missed.reason})${others}. Mend that, or exclude it in "path" with "!".`];
}

/** What the steps of one save share. */
interface SaveState {
  operation: Operation;
  writer: EntryWriter;
  starts: StartingEntries;
  pruner: SavePruner;
  jobFailed: boolean;
}

async function save(operation: Operation, writer: EntryWriter, job: Ending['job']): Promise<SaveSummary> {
  const { identity } = operation.cache;
  const skipped = whySkipped(operation) ?? whyJobForbidsSave(job, operation.cache);
  if (skipped) return skip(skipped);

  const starts = new StartingEntries(operation);
  const pruner = new SavePruner(operation, starts.damaged);
  const state = { operation, writer, starts, pruner, jobFailed: job === 'failed' };
  const { summary, chain } = await saveUnderKey(state);
  if (!chain) return summary;
  await moveAliases(state, chain);
  const aliases = identity.aliases.map(({ key }) => key);
  if (aliases.length > 0) summary.aliases = aliases;
  return { ...summary, ...(await pruner.finish()) };
}

async function moveAliases({ operation, writer, starts, pruner, jobFailed }: SaveState, chain: Chain): Promise<void> {
  const { address, label } = topOf(chain);
  const content = topOf(withoutAlias(chain)).address.name.generation;
  const failed = jobFailed || address.name.failed;
  const leadsToContent = async (present: Address): Promise<boolean> => {
    if (present.name.base !== content || (present.name.failed && !failed)) return false;
    // The name does not tell an alias from a delta on the same base, so the entry has to be opened.
    const presentChain = await starts.usable(present);
    const top = presentChain && topOf(presentChain);
    return top !== undefined && isAlias(top) && !lacksInnerFolder(operation.cache, top.label);
  };
  for (const alias of operation.cache.identity.aliases) {
    const present = await starts.firstUnder(alias.key);
    if (present && (await leadsToContent(present))) continue;
    const after = present ? [present.name.generation] : [];
    const draft = { key: alias.key, family: alias.family, failed, incomplete: label.incomplete === true, after };
    pruner.begin(alias, present, failed);
    pruner.addSaved(await operation.meter.timed('transfer', () => writer.alias(draft, chain)));
  }
}

/** Whether a restore of the cache's key would call this entry an exact hit. */
function servesKey(cache: Cache, chain: Chain): boolean {
  const { label, address } = topOf(chain);
  return isSameKey(label.key, cache.identity.key) && !address.name.failed && !lacksInnerFolder(cache, label);
}

async function saveUnderKey(state: SaveState): Promise<KeyResult> {
  const { operation, writer, starts, pruner, jobFailed } = state;
  const { cache } = operation;
  const { settings, restored, identity, selection, scopes } = cache;
  const { key, family, aliases } = identity;
  await leaveOutStaleNotes(operation);
  // A job that failed may not have got as far as using all that it needs.
  if (!jobFailed) await trim(operation);
  const grown = jobFailed ? undefined : await countGrowth(operation);
  const isFixedKey = settings.update === 'never' && grown === undefined;
  // Without a new entry, a damaged one would stay the newest, and every restore would fetch it first.
  const needsRepair = !settings.lookupOnly && Boolean(restored?.damaged.length);
  if (isFixedKey && restored?.status === 'hit' && !needsRepair) {
    if (aliases.length === 0 || !restored.address) return { summary: skip(storedAlready) };
    const chain = await starts.usable(restored.address);
    // If the entry has gone since, the aliases need a new one.
    if (chain) return { summary: skip(storedAlready), chain };
  }
  const empty = whyEmpty(operation, writer.omit);
  if (empty) return { summary: skip(empty) };

  // Check the files on disk while the store answers. An error surfaces later, where the result is awaited.
  if (!isFixedKey || restored) operation.lastEntry.comparison().catch(() => undefined);
  // Node's threads are slow to start, so those of a large save do that while the store's client loads.
  const mayNeedWorkers = !operation.pool.kernel && !operation.lastEntry.address();
  if (mayNeedWorkers && needsThreads(scan(selection, () => undefined))) operation.pool.start();
  const underKey = await starts.firstUnder(key);
  const alreadyThere = (chain: Chain): KeyResult => {
    const where = reportScope(topOf(chain).address.scope);
    return { summary: { ...skip('The key has an entry already.'), ...where }, chain };
  };
  // Another scope's entry is not enough: this run's later jobs have to get this run's files.
  const mayReuse =
    isFixedKey && underKey && !underKey.name.failed && (jobFailed || sameScope(underKey.scope, scopes.own));
  const stored = mayReuse && (await starts.usable(underKey));
  if (stored && servesKey(cache, stored)) return alreadyThere(stored);

  const [start] = await Promise.all([starts.choose(underKey), operation.lastEntry.comparison()]);
  if (start && onWindows) writer.inheritModes(start);
  const difference: Difference = start ? await differenceFrom(start, operation, writer) : { kind: 'full' };
  const isKeyIntact = underKey !== undefined && !needsRepair && !starts.damaged.includes(underKey.name.generation);
  // The restore had to pass over the key's newest entry, so a later one would too.
  const isBehind =
    !isFixedKey && restored?.status === 'fallback' && underKey?.name.generation !== restored.address?.name.generation;
  const isRecordOld =
    !isFixedKey &&
    difference.kind === 'none' &&
    cache.sources !== undefined &&
    (await import('../sources/note.ts')).needsNewRecord(cache.context);
  if (start && difference.kind === 'none' && isKeyIntact && !isBehind && !isRecordOld && servesKey(cache, start)) {
    if (isFixedKey) return alreadyThere(start);
    operation.meter.setCounts(countFiles([...difference.current.visited, ...difference.current.unvisited]));
    const reason = "The files are as the key's entry has them, so nothing was uploaded.";
    return { summary: { status: 'unchanged', reason, ...reportScope(topOf(start).address.scope) }, chain: start };
  }

  const earlier = [restored?.address, underKey].flatMap((address) => address?.name.generation ?? []);
  const draft: EntryDraft = {
    key,
    family,
    failed: jobFailed,
    grown,
    recordsSources: true,
    after: [...starts.damaged, ...earlier],
  };
  const wonClaim = await claim(operation, draft);
  if (!wonClaim) {
    const summary = skip('Another job is saving this key, or has just saved it.');
    if (aliases.length === 0) return { summary };
    // The aliases need an entry to lead to. If the other job's takes too long, this one saves its own after all.
    const chain = await starts.waitForOtherJob(key, draft.after);
    if (chain) return { summary, chain };
  }
  pruner.begin(identity, underKey, jobFailed);
  const result = await operation.meter.timed('transfer', () => write(state, draft, start, difference));
  pruner.addSaved(result.chain);
  return result;
}

type Written = KeyResult & { chain: Chain };

/** Writes the entry, and starts again as an incomplete or a full one if the first attempt shows that it must be. */
async function write(
  state: SaveState,
  given: EntryDraft,
  start: Chain | undefined,
  difference: Difference,
): Promise<Written> {
  const { operation, writer } = state;
  const draft = writer.isIncomplete ? { ...given, failed: true, incomplete: true } : given;
  const where = reportScope(operation.cache.scopes.own);
  const saved = (chain: Chain, what: string, fields: Pick<SaveSummary, 'entryKind' | 'changes'>): Written => {
    const why = draft.incomplete ? ' because files were left out' : '';
    const reason = `Saved ${what}, for ${where.scope}${draft.failed ? `, to be used only as a fallback${why}` : ''}.`;
    const summary: SaveSummary = { status: 'saved', reason, ...where, ...baseOf(chain), ...fields };
    if (draft.failed) summary.onlyFallback = draft.incomplete ? 'incomplete' : 'failed-job';
    return { summary, chain };
  };
  try {
    if (!start || difference.kind === 'full') {
      return saved(await writer.full(draft), 'a full entry', { entryKind: 'full' });
    }
    const { current } = difference;
    if (difference.kind === 'none') {
      const chain = await writer.alias(draft, start, current);
      return saved(chain, 'an alias of an entry that has the same files', { entryKind: 'alias' });
    }
    const { changed, retimed, removed } = difference.changes;
    const changes = { changed: countFiles(changed).files, removed: removed.length, retimed: retimed.length };
    const counts = `${formatCount(changes.changed)} changed, ${formatCount(removed.length)} removed`;
    const times = retimed.length > 0 ? `, ${formatCount(retimed.length)} with only a new time or mode` : '';
    const chain = await writer.delta(draft, start, current, difference.changes);
    const patched = topOf(chain).index.items.filter(isPatched).length;
    const patches = patched > 0 ? `, with patches for ${formatCount(patched, 'large file')}` : '';
    return saved(chain, `a delta (${counts}${times})${patches}`, { entryKind: 'delta', changes });
  } catch (error) {
    if (!(error instanceof FoundIncomplete || error instanceof NeedsFullEntry)) throw error;
    operation.meter.startOver();
    return write(state, draft, start, error instanceof NeedsFullEntry ? { kind: 'full' } : difference);
  }
}
