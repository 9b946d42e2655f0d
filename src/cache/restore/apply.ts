/** Puts an entry's files on disk, and says what the report should know about it. */

import { existsSync } from 'node:fs';
import { RestoreConflict } from '../../archive/format/errors.ts';
import { countFiles, type Item, pathOf } from '../../archive/format/item.ts';
import { treeOf } from '../../archive/format/tree.ts';
import type { CleanResult } from '../../archive/unpack/clean.ts';
import type { IsProtected } from '../../archive/unpack/part-to-restore.ts';
import { unpack } from '../../archive/unpack/unpack.ts';
import { ignoreFsError } from '../../base/errors.ts';
import { formatCount } from '../../base/units.ts';
import type { Selection } from '../../paths/selection.ts';
import { statIfExists } from '../../paths/stat.ts';
import type { RestoreOutcome } from '../../report/report.ts';
import { baseOf, type Chain, topOf } from '../entry/chain.ts';
import type { Entry } from '../entry/entry.ts';
import { writeSnapshot } from '../entry/last-entry.ts';
import type { FoundEntry } from '../entry/lookup.ts';
import { forgetDamage, isKnownDamaged } from '../local-state.ts';
import { rememberLinks } from '../named-links.ts';
import type { Operation } from '../operation/operation.ts';
import { isExactHit, onlyWarms, type RestoreSummary, summarizeMatch, verbs } from './result.ts';

interface Applied extends Pick<RestoreOutcome, 'filesWritten' | 'filesRemoved' | 'filesLeftOver' | 'filesSpared'> {
  /** Set if `clean` could not remove all that it should, so that the tree is not exactly the entry's. */
  isUnclean?: boolean;
}

type OpenedEntry = FoundEntry & { chain: Chain<Entry> };

/** Restores the entry, or only marks it used if the options say so. `isFirst` means that none was passed over. */
export async function useEntry(operation: Operation, found: OpenedEntry, isFirst: boolean): Promise<RestoreSummary> {
  const { cache, meter, session } = operation;
  const { settings, context } = cache;
  const { chain } = found;
  const isHit = isExactHit(cache, found);
  // If an entry was damaged, the save replaces it, so even a warming job needs the files.
  const isSound = isFirst && !chain.some(({ address }) => isKnownDamaged(cache, address.name.generation));
  if (settings.lookupOnly || (onlyWarms(cache) && isHit && isSound)) {
    const notDownloaded = settings.lookupOnly ? 'lookup-only' : 'warm';
    const summary = summarizeMatch(cache, found, verbs[notDownloaded]);
    const counts = countFiles(treeOf(chain).items);
    meter.startOver(counts.bytes);
    meter.setCounts(counts);
    await session.markUsed(chain);
    return { ...summary, ...baseOf(chain), notDownloaded, filesWritten: 0 };
  }

  // A rolling key hits on every commit, so even a hit may hold another commit's sources.
  const isOfOtherCommit = settings.update === 'on-change' && found.label?.commit !== context.commit;
  const { isUnclean, ...figures } = await apply(operation, chain, !isHit || isOfOtherCommit);
  const summary = { ...summarizeMatch(cache, found, verbs.restored), ...baseOf(chain), ...figures };
  if (figures.filesSpared) {
    summary.reason += ` It left the checkout as it is, and so skipped ${formatCount(figures.filesSpared, 'file')} that git tracks or keeps in .git.`;
  }
  if (!isUnclean || !isHit) return summary;
  return { ...summary, status: 'fallback', reason: `${summary.reason} That is no exact hit, as other files are left.` };
}

async function apply(operation: Operation, chain: Chain<Entry>, protectsCheckouts: boolean): Promise<Applied> {
  const { cache, pool, call, meter, lastEntry } = operation;
  const { selection, settings, context } = cache;
  const { concurrency } = await operation.session.store();
  const tree = treeOf(chain);
  if (settings.isCmakeBuild && !settings.clean) await refuseToMixGenerators(selection, tree.items);
  meter.startOver(countFiles(tree.items).bytes);
  const record = cache.sources && (await (await import('../sources/stored-record.ts')).readRecord(chain, call.signal));
  const hadFiles = cache.sources !== undefined && selection.searchRoots().some((root) => existsSync(root));
  let isProtected: IsProtected | undefined;
  const { filesWritten, skipped, cleaning, snapshot } = await meter.timed('transfer', async () => {
    if (protectsCheckouts) {
      const { protectCheckouts } = await import('./checked-out.ts');
      isProtected = await protectCheckouts(selection, tree);
    }
    return unpack(tree, {
      selection,
      comparison: lastEntry.comparison(),
      pool,
      signal: call.signal,
      concurrency,
      clean: settings.clean,
      isProtected,
      onLinks: (links) => rememberLinks(links, context.directories),
      advance: meter.advance,
    });
  });

  if (cache.sources) {
    const notWritten = new Set(skipped);
    operation.results.restored = { items: tree.items.filter((item) => !notWritten.has(item)), record, hadFiles };
  }
  const marked = operation.session.markUsed(chain);
  for (const { address } of chain) forgetDamage(cache, address.name.generation);
  const filesLeftOver = cleaning ? 0 : await countLeftOver(operation, chain, tree.items);
  writeSnapshot(cache, chain, snapshot);
  await marked;
  const filesSpared = countFiles(skipped.filter(({ name }) => isProtected?.(pathOf(name, selection.anchors)))).files;
  const applied: Applied = { filesWritten };
  if (filesSpared > 0) applied.filesSpared = filesSpared;
  if (filesLeftOver > 0) applied.filesLeftOver = filesLeftOver;
  if (!cleaning) return applied;
  operation.warnings.push(...warningsAboutCleaning(cleaning));
  return { ...applied, filesRemoved: cleaning.removed, isUnclean: cleaning.notRemoved.length > 0 };
}

async function refuseToMixGenerators(selection: Selection, items: readonly Item[]): Promise<void> {
  const { hasOtherGenerator } = await import('../../presets/cmake.ts');
  const isInEntry = (path: string): boolean => items.some(({ name }) => pathOf(name, selection.anchors) === path);
  const folder = selection.searchRoots().find((root) => hasOtherGenerator(root, isInEntry));
  if (folder)
    throw new RestoreConflict(`${folder} was built with another generator; remove that folder, or set "clean"`);
}

/** Counts the files of this machine's last entry that are still on disk and that the new entry does not have. */
async function countLeftOver({ lastEntry, cache }: Operation, chain: Chain, items: readonly Item[]): Promise<number> {
  const isSameEntry = lastEntry.address()?.name.generation === topOf(chain).address.name.generation;
  if (isSameEntry || !(await lastEntry.comparison())) return 0;
  const names = new Set(items.map(({ name }) => name));
  let count = 0;
  for (const { name, kind } of await lastEntry.items()) {
    if (kind === 'directory' || names.has(name)) continue;
    ignoreFsError(() => {
      if (statIfExists(pathOf(name, cache.selection.anchors))) count++;
    });
  }
  return count;
}

export function warningsAboutCleaning({ notRemoved, mounts }: CleanResult): string[] {
  const warnings: string[] = [];
  const others = (count: number): string => (count > 1 ? ` and ${formatCount(count - 1)} more` : '');
  if (notRemoved[0]) {
    const what = `${notRemoved[0].path} (${notRemoved[0].reason})${others(notRemoved.length)}`;
    warnings.push(`"clean" could not remove ${what}. Mend that, or exclude it in "path" with "!".`);
  }
  if (mounts[0]) {
    const what = `${mounts[0]}${others(mounts.length)}`;
    warnings.push(`"clean" removed nothing from the mount point ${what}. Name it in "path", or exclude it with "!".`);
  }
  return warnings;
}
