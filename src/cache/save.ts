import { countFiles } from '../archive/item.ts';
import { needsThreads } from '../archive/pack.ts';
import { scan } from '../archive/scan.ts';
import type { Context } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { Omission, SaveOutcome, SaveReport } from '../report/report.ts';
import { formatCount } from '../report/units.ts';
import { describeScope } from '../stores/scope.ts';
import { storedAlready, whyEmpty, whyNotAfter, whySkipped } from './access.ts';
import { prepareCaches, sideBySide } from './cache.ts';
import { baseOf, type Chain, topOf, withoutAlias } from './chain.ts';
import type { Controls } from './controls.ts';
import { type Difference, differenceFrom } from './difference.ts';
import type { Ending } from './handover.ts';
import { satisfies } from './lookup.ts';
import { Operation } from './operation.ts';
import { claim, type Draft } from './publish.ts';
import { Starts } from './start.ts';
import { Tidier } from './tidy.ts';
import { Writer } from './write.ts';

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
  { job, handover }: Ending,
  controls: Controls = {},
): Promise<SaveReport> {
  const prepared = await prepareCaches(settings, context, controls, handover);
  const caches = await sideBySide(prepared, controls, async (cache, pool) => {
    const operation = new Operation('save', cache, pool, controls);
    const writer = new Writer(operation);
    const outcome = await operation.run(() => save(operation, writer, job));
    const omissions = [...writer.omissions.values()];
    outcome.warnings.push(...warningsAbout(omissions));
    return { ...outcome, omitted: omissions.slice(0, omissionsShown), omittedCount: omissions.length };
  });
  return { caches };
}

/** A socket or a pipe is nothing that a build would miss. */
function warningsAbout(omissions: readonly Omission[]): string[] {
  const [missed, ...more] = omissions.filter(({ reason }) => !/^a (socket|named pipe|device)$/.test(reason));
  if (!missed) return [];
  const others = more.length > 0 ? ` and ${formatCount(more.length)} more` : '';
  return [`Left out ${missed.path} (${missed.reason})${others}. Mend that, or exclude it in "path" with "!".`];
}

async function save(operation: Operation, writer: Writer, job: Ending['job']): Promise<Verdict> {
  const { identity } = operation.cache;
  const skipped = whySkipped('save', operation) ?? whyNotAfter(job, operation.cache);
  if (skipped) return skip(skipped);

  const starts = new Starts(operation);
  const tidier = new Tidier(operation);
  const failed = job === 'failed';
  const { verdict, chain } = await saveUnderKey(operation, writer, starts, tidier, failed);
  if (!chain) return verdict;
  const content = topOf(withoutAlias(chain)).address.name.generation;
  for (const { key, family } of identity.aliases) {
    const present = (await starts.firstUnder(key))?.name;
    if (present?.base === content) continue;
    tidier.begin();
    const draft = { key, family, failed, after: present ? [present.generation] : [] };
    tidier.confirm(await operation.timed('transfer', () => writer.alias(draft, chain)));
  }
  const aliases = identity.aliases.map(({ key }) => key);
  return { ...verdict, ...(aliases.length > 0 && { aliases }), ...(await tidier.finish(starts.damaged)) };
}

async function saveUnderKey(
  operation: Operation,
  writer: Writer,
  starts: Starts,
  tidier: Tidier,
  failed: boolean,
): Promise<Result> {
  const { settings, restored, identity, selection } = operation.cache;
  const { key, family, aliases } = identity;
  const fixed = settings.update === 'never';
  // Else a damaged entry would stay in front of the one that was hit, and every restore would fetch it first.
  const repairs = !settings.lookupOnly && Boolean(restored?.damaged.length);
  if (fixed && restored?.status === 'hit' && !repairs) {
    const chain = aliases.length > 0 && restored.address ? await starts.usable(restored.address) : undefined;
    return { verdict: skip(storedAlready), chain };
  }
  const empty = whyEmpty(operation, writer.omit);
  if (empty) return { verdict: skip(empty) };

  // The disk is looked at while the store answers. A failure shows where the result is awaited.
  if (!fixed || restored) operation.recollection.comparison().catch(() => undefined);
  // The threads of a large save start up while the store's client loads, and the store answers.
  if (!operation.recollection.address() && needsThreads(scan(selection, () => undefined))) operation.pool.start();
  const underKey = await starts.firstUnder(key);
  const stored = fixed && underKey && (await starts.usable(underKey));
  if (stored) {
    return {
      verdict: { ...skip('The key has an entry already.'), scope: describeScope(underKey.scope) },
      chain: stored,
    };
  }

  const [start] = await Promise.all([starts.choose(underKey), operation.recollection.comparison()]);
  const difference: Difference = start ? await differenceFrom(start, operation, writer.omit) : { kind: 'full' };
  if (
    start &&
    difference.kind === 'none' &&
    underKey &&
    !repairs &&
    !starts.damaged.includes(underKey.name.generation)
  ) {
    const { label, address } = topOf(start);
    if (satisfies(label.key, { text: key, exact: true }) && !address.name.failed) {
      Object.assign(operation.figures, countFiles([...difference.current.visited, ...difference.current.unvisited]));
      const reason = "The files are as the key's entry has them, so nothing was uploaded.";
      return { verdict: { status: 'unchanged', reason, scope: describeScope(address.scope) }, chain: start };
    }
  }

  const earlier = [restored?.address, underKey].flatMap((address) => address?.name.generation ?? []);
  const draft: Draft = { key, family, failed, after: [...starts.damaged, ...earlier] };
  if (!(await claim(operation, draft)))
    return { verdict: skip('Another job is saving this key, or has just saved it.') };
  tidier.begin();
  const result = await operation.timed('transfer', () => write(operation, writer, draft, start, difference));
  tidier.confirm(result.chain);
  return result;
}

async function write(
  operation: Operation,
  writer: Writer,
  draft: Draft,
  start: Chain | undefined,
  difference: Difference,
): Promise<Result & { chain: Chain }> {
  const { selection, scopes } = operation.cache;
  const scope = describeScope(scopes.own);
  const saved = (chain: Chain, what: string): Result & { chain: Chain } => {
    const reason = `Saved ${what}, for ${scope}${draft.failed ? ', to be used only as a fallback' : ''}.`;
    return { verdict: { status: 'saved', reason, scope, ...baseOf(chain) }, chain };
  };
  if (!start || difference.kind === 'full') {
    return saved(await writer.full(draft, scan(selection, writer.omit)), 'a full entry');
  }
  if (difference.kind === 'none') {
    return saved(await writer.alias(draft, start, difference.current), 'an alias of an entry that has the same files');
  }
  const { changed, retimed, removed } = difference.changes;
  const counts = `${formatCount(countFiles(changed).files)} changed, ${formatCount(removed.length)} removed`;
  const times = retimed.length > 0 ? `, ${formatCount(retimed.length)} with only a new time or mode` : '';
  return saved(await writer.delta(draft, start, difference.current, difference.changes), `a delta (${counts}${times})`);
}
