import { countFiles } from '../../archive/format/item.ts';
import { needsThreads } from '../../archive/pack/pack.ts';
import { type LeftOut, scan } from '../../archive/pack/scan.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { onWindows } from '../../base/raw-names.ts';
import { formatCount } from '../../base/units.ts';
import type { ErrorKind } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { SaveOutcome, SaveReport } from '../../report/report.ts';
import { describeScope, sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { storedAlready, whyEmpty, whyJobForbidsSave, whySkipped } from '../access.ts';
import { type Cache, mapCaches, prepareCaches } from '../cache.ts';
import { baseOf, type Chain, isAlias, topOf, withoutAlias } from '../entry/chain.ts';
import { matchesKey } from '../entry/lookup.ts';
import type { Ending } from '../handover.ts';
import { Operation } from '../operation.ts';
import { lacksInnerFolder } from '../restore/result.ts';
import { type Difference, differenceFrom } from './difference.ts';
import { claim, type EntryDraft } from './publish.ts';
import { StartingEntries } from './starting-entry.ts';
import { SavePruner } from './tidy.ts';
import { EntryWriter, FoundIncomplete, NeedsFullEntry } from './write.ts';

type Verdict = Pick<SaveOutcome, 'status' | 'reason' | 'scope' | 'base' | 'aliases' | 'pruned' | 'notices'>;

/** What saving under the key came to, and the entry that holds the tree, if there is one. */
interface Result {
  verdict: Verdict;
  chain?: Chain | undefined;
}

const omissionsShown = 20;

const skip = (reason: string): Verdict => ({ status: 'skipped', reason });

export async function saveCaches(
  settings: readonly CacheSettings[],
  context: Context,
  ending: Ending,
  controls: Controls = {},
): Promise<SaveReport> {
  const results = await saveEach(settings, context, ending, controls);
  return { caches: results.map(({ outcome }) => outcome) };
}

/** Also tells what trouble each cache had with its store, which a report does not. */
export async function saveEach(
  settings: readonly CacheSettings[],
  context: Context,
  { job, handover }: Ending,
  controls: Controls,
): Promise<{ outcome: SaveOutcome; trouble: ErrorKind | undefined }[]> {
  const prepared = await prepareCaches(settings, context, controls, handover);
  return mapCaches(prepared, controls, async (cache, pool) => {
    const operation = new Operation('save', cache, pool, controls);
    const writer = new EntryWriter(operation);
    const outcome = await operation.run(() => save(operation, writer, job));
    const omissions = [...writer.omissions.values()];
    outcome.warnings.push(...warningsAbout(omissions));
    const omitted = omissions.slice(0, omissionsShown).map(({ path, reason }) => ({ path, reason }));
    return { outcome: { ...outcome, omitted, omittedCount: omissions.length }, trouble: operation.trouble };
  });
}

function warningsAbout(omissions: readonly LeftOut[]): string[] {
  const [missed, ...more] = omissions.filter(({ special }) => !special);
  if (!missed) return [];
  const others = more.length > 0 ? ` and ${formatCount(more.length)} more` : '';
  return [`Left out ${missed.path} (${missed.reason})${others}. Mend that, or exclude it in "path" with "!".`];
}

/** What the steps of one save share. */
interface Saving {
  operation: Operation;
  writer: EntryWriter;
  starts: StartingEntries;
  tidier: SavePruner;
  jobFailed: boolean;
}

async function save(operation: Operation, writer: EntryWriter, job: Ending['job']): Promise<Verdict> {
  const { identity } = operation.cache;
  const skipped = whySkipped('save', operation) ?? whyJobForbidsSave(job, operation.cache);
  if (skipped) return skip(skipped);

  const starts = new StartingEntries(operation);
  const tidier = new SavePruner(operation, starts.damaged);
  const saving = { operation, writer, starts, tidier, jobFailed: job === 'failed' };
  const { verdict, chain } = await saveUnderKey(saving);
  if (!chain) return verdict;
  await moveAliases(saving, chain);
  const aliases = identity.aliases.map(({ key }) => key);
  return { ...verdict, ...(aliases.length > 0 && { aliases }), ...(await tidier.finish()) };
}

async function moveAliases({ operation, writer, starts, tidier, jobFailed }: Saving, chain: Chain): Promise<void> {
  const { address, label } = topOf(chain);
  const content = topOf(withoutAlias(chain)).address.name.generation;
  const failed = jobFailed || address.name.failed;
  const leadsToContent = async (present: Address): Promise<boolean> => {
    if (present.name.base !== content || (present.name.failed && !failed)) return false;
    // A delta on the content has the same base in its name as an alias of it has.
    const there = await starts.usable(present);
    return there !== undefined && isAlias(topOf(there)) && !lacksInnerFolder(operation.cache, topOf(there).label);
  };
  for (const alias of operation.cache.identity.aliases) {
    const present = await starts.firstUnder(alias.key);
    if (present && (await leadsToContent(present))) continue;
    const after = present ? [present.name.generation] : [];
    const draft = { key: alias.key, family: alias.family, failed, incomplete: label.incomplete === true, after };
    tidier.begin(alias, present, failed);
    tidier.confirm(await operation.timed('transfer', () => writer.alias(draft, chain)));
  }
}

/** Whether a restore of the cache's key would call this entry an exact hit. */
function servesKey(cache: Cache, chain: Chain): boolean {
  const { label, address } = topOf(chain);
  const hasKey = matchesKey(label.key, { text: cache.identity.key, exact: true });
  return hasKey && !address.name.failed && !lacksInnerFolder(cache, label);
}

async function saveUnderKey(saving: Saving): Promise<Result> {
  const { operation, writer, starts, tidier, jobFailed } = saving;
  const { cache } = operation;
  const { settings, restored, identity, selection, scopes } = cache;
  const { key, family, aliases } = identity;
  const fixed = settings.update === 'never';
  // Else a damaged entry would stay in front of the one that was hit, and every restore would fetch it first.
  const repairs = !settings.lookupOnly && Boolean(restored?.damaged.length);
  if (fixed && restored?.status === 'hit' && !repairs) {
    if (aliases.length === 0 || !restored.address) return { verdict: skip(storedAlready) };
    const chain = await starts.usable(restored.address);
    // If the entry has gone since, the aliases need a new one.
    if (chain) return { verdict: skip(storedAlready), chain };
  }
  const empty = whyEmpty(operation, writer.omit);
  if (empty) return { verdict: skip(empty) };

  // The disk is looked at while the store answers. A failure shows where the result is awaited.
  if (!fixed || restored) operation.snapshot.comparison().catch(() => undefined);
  // The threads of a large save start up while the store's client loads, and the store answers.
  if (!operation.snapshot.address() && needsThreads(scan(selection, () => undefined))) operation.pool.start();
  const underKey = await starts.firstUnder(key);
  const alreadyThere = (chain: Chain): Result => {
    const scope = describeScope(topOf(chain).address.scope);
    return { verdict: { ...skip('The key has an entry already.'), scope }, chain };
  };
  // Another scope's entry does not settle it: this run's later jobs have to get this run's files.
  const isSettled = fixed && underKey && !underKey.name.failed && (jobFailed || sameScope(underKey.scope, scopes.own));
  const stored = isSettled && (await starts.usable(underKey));
  if (stored && servesKey(cache, stored)) return alreadyThere(stored);

  const [start] = await Promise.all([starts.choose(underKey), operation.snapshot.comparison()]);
  if (start && onWindows) writer.inheritModes(start);
  const difference: Difference = start ? await differenceFrom(start, operation, writer) : { kind: 'full' };
  const isKeySound = underKey !== undefined && !repairs && !starts.damaged.includes(underKey.name.generation);
  // The restore had to pass over the key's newest entry, so a later one would too.
  const isBehind =
    !fixed && restored?.status === 'fallback' && underKey?.name.generation !== restored.address?.name.generation;
  if (start && difference.kind === 'none' && isKeySound && !isBehind && servesKey(cache, start)) {
    if (fixed) return alreadyThere(start);
    Object.assign(operation.figures, countFiles([...difference.current.visited, ...difference.current.unvisited]));
    const reason = "The files are as the key's entry has them, so nothing was uploaded.";
    return { verdict: { status: 'unchanged', reason, scope: describeScope(topOf(start).address.scope) }, chain: start };
  }

  const earlier = [restored?.address, underKey].flatMap((address) => address?.name.generation ?? []);
  const draft: EntryDraft = { key, family, failed: jobFailed, after: [...starts.damaged, ...earlier] };
  if (!(await claim(operation, draft))) {
    const verdict = skip('Another job is saving this key, or has just saved it.');
    if (aliases.length === 0) return { verdict };
    // The aliases need an entry to lead to. If the other job's takes too long, this one saves its own after all.
    const chain = await starts.awaitOther(key, draft.after);
    if (chain) return { verdict, chain };
  }
  tidier.begin(identity, underKey, jobFailed);
  const result = await operation.timed('transfer', () => writeWhatRestores(saving, draft, start, difference));
  tidier.confirm(result.chain);
  return result;
}

type Written = Result & { chain: Chain };

/** Starts again, as another kind of entry, where the first kind turns out not to be true to the tree. */
async function writeWhatRestores(
  saving: Saving,
  given: EntryDraft,
  start: Chain | undefined,
  difference: Difference,
): Promise<Written> {
  const draft = saving.writer.isIncomplete ? { ...given, failed: true, incomplete: true } : given;
  try {
    return await write(saving, draft, start, difference);
  } catch (error) {
    if (!(error instanceof FoundIncomplete || error instanceof NeedsFullEntry)) throw error;
    saving.operation.startOver();
    return writeWhatRestores(saving, draft, start, error instanceof NeedsFullEntry ? { kind: 'full' } : difference);
  }
}

async function write(
  { operation, writer }: Saving,
  draft: EntryDraft,
  start: Chain | undefined,
  difference: Difference,
): Promise<Written> {
  const scope = describeScope(operation.cache.scopes.own);
  const saved = (chain: Chain, what: string): Written => {
    const why = draft.incomplete ? ' because files were left out' : '';
    const reason = `Saved ${what}, for ${scope}${draft.failed ? `, to be used only as a fallback${why}` : ''}.`;
    return { verdict: { status: 'saved', reason, scope, ...baseOf(chain) }, chain };
  };
  if (!start || difference.kind === 'full') return saved(await writer.full(draft), 'a full entry');
  if (difference.kind === 'none') {
    return saved(await writer.alias(draft, start, difference.current), 'an alias of an entry that has the same files');
  }
  const { changed, retimed, removed } = difference.changes;
  const counts = `${formatCount(countFiles(changed).files)} changed, ${formatCount(removed.length)} removed`;
  const times = retimed.length > 0 ? `, ${formatCount(retimed.length)} with only a new time or mode` : '';
  return saved(await writer.delta(draft, start, difference.current, difference.changes), `a delta (${counts}${times})`);
}
