/** What differs between the tree on disk and a stored one. */
import type { Selection } from '../../paths/selection.ts';
import { kindOf, statIfExists } from '../../paths/stat.ts';
import { countFiles, type Item, inBase, pathOf } from '../format/item.ts';
import { minPatchedBytes } from '../format/limits.ts';
import { tarBlock } from '../format/tar.ts';
import { isRestoredTime } from '../format/time.ts';
import { type HashOptions, hashFiles } from '../pack/hash-files.ts';
import { pathStatsOf } from '../pack/path-stats.ts';
import { type OnOmission, type ScannedItem, type ScanOptions, scan, scannedItemFrom } from '../pack/scan.ts';
import type { SnapshotComparison } from './comparison.ts';

/** The tree on disk. Files that may equal a stored one have their digest, and the others none. */
export interface CurrentTree {
  /** The items that the scan read from disk. */
  visited: ScannedItem[];
  /** The items that the scan skipped, because the snapshot shows that they are unchanged. */
  unvisited: Item[];
}

export interface TreeChanges {
  /** Items that have to be packed. */
  changed: Item[];
  /** Files with the stored bytes, and another mode or time. */
  retimed: Item[];
  removed: string[];
  /** How much of the stored tree's content is still in use. */
  keptBytes: number;
}

export type ItemsByName = ReadonlyMap<string, Item>;

export function byName(items: readonly Item[]): ItemsByName {
  const map = new Map<string, Item>();
  for (const item of items) map.set(item.name, item);
  return map;
}

/** Estimates how many bytes the items add to a tar stream. */
export function tarSizeOf(items: readonly Item[]): number {
  return items.reduce((sum, item) => sum + tarBlock + item.size, 0);
}

export const mayBePatched = ({ size }: Item): boolean => size >= minPatchedBytes;

/** An item of the last delta, which the scan passed over, has to be read again for this one. */
export function asScanned(item: Item, { anchors, links }: Selection): ScannedItem {
  if ('path' in item) return item as ScannedItem;
  const named = pathOf(item.name, anchors);
  const path = links.get(named) ?? named;
  const stats = statIfExists(path);
  // Without a ctime and an inode, the reading of a file fails, and the file is left out.
  if (!stats || kindOf(stats) !== item.kind) return { ...item, extents: undefined, path, changed: 0, inode: 0 };
  return { ...scannedItemFrom(item.name, path, item.kind, pathStatsOf(stats), () => item.mode), link: item.link };
}

export interface TreeScanOptions extends Pick<HashOptions, 'pool' | 'signal'> {
  selection: Selection;
  comparison: SnapshotComparison | undefined;
  omit: OnOmission;
  onOwned: ScanOptions['onOwned'];
  knownMode: ScanOptions['knownMode'];
  /** Whether a stored file has this name and size. If none has, reading the file would tell nothing. */
  mayBeStored(file: ScannedItem): boolean;
  /** The scan gives up once this many bytes are certain to be new. */
  maxNewBytes: number;
  /** This many bytes of large files are not certain to be new, as patches may find them in the base. */
  patchableBytes: number;
}

/** Scans the tree and hashes the files that may be stored already. Returns nothing once `maxNewBytes` is passed. */
export async function scanCurrentTree(options: TreeScanOptions): Promise<CurrentTree | undefined> {
  const { selection, comparison, omit, onOwned, knownMode, mayBeStored, maxNewBytes, pool, signal } = options;
  const visited: ScannedItem[] = [];
  let newBytes = 0;
  let { patchableBytes } = options;
  const countAsNew = (file: ScannedItem): void => {
    const patchable = mayBePatched(file) ? Math.min(file.size, patchableBytes) : 0;
    patchableBytes -= patchable;
    newBytes += file.size - patchable;
  };
  function* filesToHash(): Generator<ScannedItem> {
    const scanOptions = { narrow: comparison?.narrow, onOwned, knownMode, kernel: pool.kernel };
    for (const scanned of scan(selection, omit, scanOptions)) {
      visited.push(scanned);
      if (scanned.kind !== 'file') continue;
      if (mayBeStored(scanned)) yield scanned;
      else countAsNew(scanned);
      if (newBytes > maxNewBytes) return;
    }
  }
  await hashFiles(filesToHash(), { pool, signal, knownDigest: comparison?.knownDigest });
  if (newBytes > maxNewBytes) return undefined;
  return { visited, unvisited: comparison?.unvisited(visited) ?? [] };
}

/** A hard link has no mode or time of its own, and a symbolic link no mode that can be set. */
function sameAttributes(item: Item, stored: Item): boolean {
  if (item.kind === 'hardlink') return true;
  return isRestoredTime(item, stored) && (item.kind === 'symlink' || item.mode === stored.mode);
}

export function changesFrom(stored: ItemsByName, { visited, unvisited }: CurrentTree): TreeChanges {
  const changes: TreeChanges = { changed: [], retimed: [], removed: [], keptBytes: 0 };
  let found = 0;
  for (const items of [visited, unvisited]) {
    for (const item of items) {
      const old = stored.get(item.name);
      if (old) found++;
      const sameContent = old?.kind === item.kind && old.link === item.link && old.digest === item.digest;
      if (sameContent) changes.keptBytes += item.size;
      if (sameContent && sameAttributes(item, old)) continue;
      if (sameContent && item.kind === 'file') changes.retimed.push({ ...item, position: inBase, extents: undefined });
      else changes.changed.push(item);
    }
  }
  if (found < stored.size) {
    const present = new Set([...visited, ...unvisited].map(({ name }) => name));
    changes.removed = [...stored.keys()].filter((name) => !present.has(name));
  }
  return changes;
}

/** Like `changesFrom`, against the snapshot's own tree. Only the items that may have changed are compared. */
export function changesSince(comparison: SnapshotComparison, { visited, unvisited }: CurrentTree): TreeChanges {
  const changes = changesFrom(byName(comparison.visitedOrGone(visited)), { visited, unvisited: [] });
  return { ...changes, keptBytes: changes.keptBytes + countFiles(unvisited).bytes };
}

export function isUnchanged({ changed, retimed, removed }: TreeChanges): boolean {
  return changed.length + retimed.length + removed.length === 0;
}
