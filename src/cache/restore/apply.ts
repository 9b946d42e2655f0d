/** Puts an entry's files on disk, and says what the report should know about it. */

import { countFiles, type Item, pathOf } from '../../archive/format/item.ts';
import { treeOf } from '../../archive/format/tree.ts';
import type { CleanResult } from '../../archive/unpack/clean.ts';
import { ignoreFsError } from '../../archive/unpack/staging.ts';
import { unpack } from '../../archive/unpack/unpack.ts';
import { formatCount } from '../../base/units.ts';
import { statIfExists } from '../../paths/walk.ts';
import type { RestoreOutcome } from '../../report/report.ts';
import { type Chain, topOf } from '../entry/chain.ts';
import { forgetDamage } from '../entry/damage.ts';
import type { Entry } from '../entry/entry.ts';
import { writeSnapshot } from '../entry/snapshot-file.ts';
import { rememberLinks } from '../named-links.ts';
import type { Operation } from '../operation.ts';

export interface Applied
  extends Pick<RestoreOutcome, 'filesWritten' | 'filesRemoved' | 'filesLeftOver' | 'filesSpared'> {
  /** Set if `clean` could not remove all that it should, so that the tree is not exactly the entry's. */
  isUnclean?: boolean;
}

/** For an entry that is only looked up or kept warm. */
export async function markOnly(operation: Operation, chain: Chain<Entry>): Promise<Applied> {
  const figures = countFiles(treeOf(chain).items);
  operation.startOver(figures.bytes);
  Object.assign(operation.figures, figures);
  await operation.markUsed(chain);
  return { filesWritten: 0 };
}

export async function apply(operation: Operation, chain: Chain<Entry>, sparesCheckouts: boolean): Promise<Applied> {
  const { cache, pool, call, advance, snapshot: recollection } = operation;
  const { selection, settings, context } = cache;
  const { concurrency } = await operation.store();
  const tree = treeOf(chain);
  operation.startOver(countFiles(tree.items).bytes);
  const { filesWritten, skipped, cleaning, snapshot, isProtected } = await operation.timed('transfer', async () => {
    const isProtected = sparesCheckouts
      ? await (await import('./checked-out.ts')).protectCheckouts(selection, tree)
      : undefined;
    const unpacked = await unpack(tree, {
      selection,
      comparison: recollection.comparison(),
      pool,
      signal: call.signal,
      concurrency,
      clean: settings.clean,
      isProtected,
      onLinks: (links) => rememberLinks(links, context.directories),
      advance,
    });
    return { ...unpacked, isProtected };
  });

  const marked = operation.markUsed(chain);
  for (const { address } of chain) forgetDamage(cache, address.name.generation);
  const filesLeftOver = cleaning ? 0 : await countLeftOver(operation, chain, tree.items);
  writeSnapshot(cache, chain, snapshot);
  await marked;
  const filesSpared = countFiles(skipped.filter(({ name }) => isProtected?.(pathOf(name, selection.anchors)))).files;
  if (cleaning) operation.warnings.push(...warningsAboutCleaning(cleaning));
  return {
    filesWritten,
    ...(filesSpared > 0 && { filesSpared }),
    ...(filesLeftOver > 0 && { filesLeftOver }),
    ...(cleaning && { filesRemoved: cleaning.removed, isUnclean: cleaning.notRemoved.length > 0 }),
  };
}

/** The files of the entry that this machine held before, which are still there and which the new one does not have. */
async function countLeftOver(
  { snapshot: recollection, cache }: Operation,
  chain: Chain,
  items: readonly Item[],
): Promise<number> {
  const isSameEntry = recollection.address()?.name.generation === topOf(chain).address.name.generation;
  if (isSameEntry || !(await recollection.comparison())) return 0;
  const names = new Set(items.map(({ name }) => name));
  let count = 0;
  for (const { name, kind } of await recollection.items()) {
    if (kind === 'directory' || names.has(name)) continue;
    ignoreFsError(() => {
      if (statIfExists(pathOf(name, cache.selection.anchors))) count++;
    });
  }
  return count;
}

export function warningsAboutCleaning({ notRemoved: stuck, mounts }: CleanResult): string[] {
  const warnings: string[] = [];
  const others = (count: number): string => (count > 1 ? ` and ${formatCount(count - 1)} more` : '');
  if (stuck[0]) {
    const what = `${stuck[0].path} (${stuck[0].reason})${others(stuck.length)}`;
    warnings.push(`"clean" could not remove ${what}. Mend that, or exclude it in "path" with "!".`);
  }
  if (mounts[0]) {
    const what = `${mounts[0]}${others(mounts.length)}`;
    warnings.push(`"clean" removed nothing from the mount point ${what}. Name it in "path", or exclude it with "!".`);
  }
  return warnings;
}
