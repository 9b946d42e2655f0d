/** Decides each source's time once a step's caches are restored. docs/reference/incremental.md gives the rules. */
import { type Item, pathOf } from '../../archive/format/item.ts';
import type { TimeToSet } from '../../archive/unpack/set-times.ts';
import { WorkerPool } from '../../archive/workers/pool.ts';
import { messageOf } from '../../base/errors.ts';
import { formatCount, formatDuration } from '../../base/units.ts';
import type { Selection } from '../../paths/selection.ts';
import type { RestoreOutcome } from '../../report/report.ts';
import { type AlignmentResult, align, makeOlderThan } from '../../sources/align.ts';
import { applyRecord } from '../../sources/changed.ts';
import { identify } from '../../sources/digest.ts';
import type { FoundSources, SourceFinder } from '../../sources/find.ts';
import { tiedToWorkspace } from '../../sources/moved-checkout.ts';
import type { SourceRecord } from '../../sources/record.ts';
import type { Source } from '../../sources/source.ts';
import { isLater, toMicroseconds } from '../../sources/times.ts';
import type { Cache } from '../cache.ts';
import { belongsTo, createFinder } from './finder.ts';
import { type LocalOutput, leftOverOutputs, oldestOf, untrackedOutputs } from './local-outputs.ts';
import { applySourcesNote, noteNewSources, wasWorkspaceUsed, writeSourcesNote } from './note.ts';

/** What a restore has put at a cache's paths. */
export interface RestoredFiles {
  items: readonly Item[];
  record: SourceRecord | undefined;
  /** Whether anything was at those paths before, which may still be there. */
  hadFiles: boolean;
}

/** A cache that has `sources`, after its restore. */
export interface SourcesRestore {
  cache: Cache;
  /** Absent if nothing was restored. */
  files: RestoredFiles | undefined;
  /** The counts and the warnings go here. */
  outcome: Pick<RestoreOutcome, 'sources' | 'warnings'>;
}

/** `times` are the restored files with the entry's times. */
type Found = SourcesRestore & FoundSources & { times: TimeToSet[] };

/** `caches` are all those of the step. */
export async function alignSources(restores: readonly SourcesRestore[], caches: readonly Cache[]): Promise<void> {
  const pool = new WorkerPool(caches[0]?.context.env ?? {});
  try {
    await alignWith(pool, restores, caches);
  } catch (error) {
    // Files that are older than every source are all built again, which is slow and never wrong.
    await makeOlderThan(pool, restores.flatMap(restoredTimes), Date.UTC(1990, 0) * 1000, 2);
    const warning = `"sources" could not be examined, so the build starts from scratch: ${messageOf(error)}.`;
    for (const { outcome } of restores) outcome.warnings.push(warning);
  } finally {
    await pool.close();
  }
}

async function alignWith(pool: WorkerPool, restores: readonly SourcesRestore[], caches: readonly Cache[]) {
  const { context } = (restores[0] as SourcesRestore).cache;
  const finder = createFinder(caches, pool);
  const found = await findForEach(restores, finder);
  const { all } = finder;
  const ownVersions = restores.map(({ cache }) => cache.version);
  const restOfNote = applySourcesNote(context, all, ownVersions);
  await identify(all, pool, context.env);

  const restored = found.filter(({ files }) => files !== undefined);
  const versions = restored.map(({ cache }) => cache.version);
  const earlierVersions = restOfNote?.restored.filter((version) => !versions.includes(version)) ?? [];
  for (const restore of restored) chooseTimes(restore);
  const localOutput = all.some(goesBack) ? oldestLocalOutput(restored, caches, pool) : undefined;
  holdBack(all, localOutput, earlierVersions.length > 0);
  const times = restored.flatMap((restore) => restore.times);
  const result = await align(pool, all, times);
  for (const index of finder.indexes.values()) await index.write(context.env);

  const sources = [...all, ...(restOfNote?.sources ?? [])];
  const lookedUp = [...new Set([...(restOfNote?.lookedUp ?? []), ...ownVersions])];
  if (all.length > 0) writeSourcesNote(context, { lookedUp, restored: [...earlierVersions, ...versions], sources });
  if (all.some(({ wanted }) => wanted === 'new')) noteNewSources(context);
  for (const one of found) report(one, result, localOutput);
}

/** Caches that have the same `sources` share one search. */
async function findForEach(restores: readonly SourcesRestore[], finder: SourceFinder): Promise<Found[]> {
  const byPatterns = new Map<string, FoundSources>();
  const found: Found[] = [];
  for (const restore of restores) {
    const selection = restore.cache.sources as Selection;
    const id = JSON.stringify(selection.patterns);
    const sources = byPatterns.get(id) ?? (await finder.find(selection));
    byPatterns.set(id, sources);
    found.push({ ...restore, ...sources, times: restoredTimes(restore) });
  }
  return found;
}

function restoredTimes({ cache: { selection }, files }: SourcesRestore): TimeToSet[] {
  return (files?.items ?? []).map(({ name, seconds, nanos }) => {
    const path = pathOf(name, selection.anchors);
    return { path: selection.links.get(path) ?? path, seconds, nanos };
  });
}

function chooseTimes({ cache, files, sources, times }: Found): void {
  applyRecord(sources, files?.record, cache.sources as Selection, wasWorkspaceUsed(cache.context));
  const former = files?.record?.workspace;
  if (former === undefined || former === cache.selection.anchors.workspace) return;
  const paths = times.map(({ path }) => path);
  for (const source of tiedToWorkspace(former, paths, sources)) source.wanted = 'new';
}

const goesBack = (source: Source): boolean => typeof source.wanted === 'object' && isLater(source, source.wanted);

function oldestLocalOutput(restored: readonly Found[], caches: readonly Cache[], pool: WorkerPool) {
  const isCached = belongsTo(restored.map(({ cache }) => cache));
  const isOwn = (path: string): boolean => isCached(path) || caches.some(({ ownFolders }) => ownFolders.includes(path));
  const untracked = [...new Set(restored.flatMap((one) => one.untracked()))].filter((path) => !isOwn(path));
  const leftOver = restored.map(({ cache, files }) =>
    files?.hadFiles ? oldestOf(leftOverOutputs(cache, files.items, pool)) : undefined,
  );
  return oldestOf([...untrackedOutputs(untracked), ...leftOver]);
}

/**
 * Lets a source keep its later time where something else on this machine relies on that: a local output, or another
 * cache, for whose sake an earlier step of this job has set it.
 */
function holdBack(sources: readonly Source[], localOutput: LocalOutput | undefined, followsOtherCache: boolean): void {
  if (!localOutput && !followsOtherCache) return;
  for (const source of sources.filter(goesBack)) {
    const isAfterOutput = localOutput !== undefined && toMicroseconds(source) > localOutput.since;
    const wasSetForOther = followsOtherCache && source.sinceNoted !== undefined;
    if (isAfterOutput || wasSetForOther) source.wanted = undefined;
  }
}

/** Less than this is ordinary for two machines, and not worth a warning. */
const notableSkew = 10_000;

function report(
  { cache, files, sources, outcome }: Found,
  { failed, ahead }: AlignmentResult,
  localOutput: LocalOutput | undefined,
): void {
  const own = sources.filter(({ kind }) => kind !== 'directory');
  if (own.length === 0) {
    const where = cache.context.directories.workspace;
    const warning = `"sources" matches no file in ${where}. Run this step after the checkout, or mend "sources".`;
    // The action's second engine comes here again.
    if (!outcome.warnings.includes(warning)) outcome.warnings.push(warning);
  }
  if (!files) return;
  const stuck = new Set(failed);
  const count = (test: (source: Source) => boolean): number => own.filter(test).length;
  const kept = count((source) => typeof source.wanted === 'object' && !stuck.has(source));
  outcome.sources = { files: own.length, kept };
  const heldCount = count(({ wanted }) => wanted === undefined);
  if (!files.record) outcome.sources.reason = 'the entry has no record of them';
  else if (heldCount > 0) {
    const cause = localOutput ? `${localOutput.path} is older and not from the entry` : 'another cache needs that';
    outcome.sources.reason = `${formatCount(heldCount)} unchanged stayed newer, as ${cause}`;
  }
  const stuckCount = count((source) => stuck.has(source));
  if (stuckCount > 0) {
    outcome.warnings.push(
      `The times of ${formatCount(stuckCount, 'source')} could not be set, so more may be built again. ` +
        'Run this step as the owner of the checkout, or set "sources" to none.',
    );
  }
  if (ahead > notableSkew) {
    outcome.warnings.push(
      `The entry has times up to ${formatDuration(ahead)} ahead of this machine's clock, so they were moved back. Check both clocks.`,
    );
  }
}
