/** A stamp is a ctime and an inode. With it, one stat shows that a path is unchanged, and the file need not be read. */
import { lstatSync, type Stats, statSync } from 'node:fs';
import { fsPath } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { kindOf } from '../../paths/stat.ts';
import { pathOf } from '../format/item.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { Rows } from '../workers/rows.ts';

export interface FileStamp {
  /**
   * A ctime, in microseconds. Any write, chmod, link or rename raises ctime, so the item is unchanged while its ctime
   * is no later than this. For a folder that also means that no name was added or removed. Zero proves nothing.
   */
  changed: number;
  /** Zero if it was not noted. A folder that was swapped for another shows only here: its files keep their ctimes. */
  inode: number;
}

export const noStamp: FileStamp = { changed: 0, inode: 0 };

export const stampStatus = { clean: 0, touched: 1, replaced: 2 } as const;

/**
 * A second write in the same tick of the file system's clock leaves ctime as it is. So a ctime counts only if its tick
 * was over by `seenFrom`, in milliseconds. A ctime of whole seconds suggests a tick of up to two seconds.
 */
export function stampOf({ changed, inode }: Pick<ScannedItem, 'changed' | 'inode'>, seenFrom: number): FileStamp {
  const tick = changed % 1e6 === 0 ? 2000 : 20;
  return { changed: changed / 1000 + tick <= seenFrom ? changed : 0, inode };
}

/** A snapshot has four numbers for each item: ctime, inode, size (-1 unless a file) and mtime in milliseconds. */
export const stampWidth = 4;

export interface StatTask extends Rows, Pick<Selection, 'anchors' | 'links'> {}

const statOptions = { throwIfNoEntry: false };

/** Uses no big integers, which would double its time. */
export function tryStat(path: string, follow: boolean): Stats | undefined {
  try {
    return (follow ? statSync : lstatSync)(fsPath(path), statOptions) as Stats | undefined;
  } catch {
    return undefined;
  }
}

/** What a stamp is compared with. Times are in milliseconds, which a double holds to a quarter of a microsecond. */
type StampedStats = Pick<Stats, 'mode' | 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>;

/** Gives the `stampStatus` of the item whose numbers start at `at`. */
export function statusOf(stats: StampedStats | undefined, numbers: Float64Array, at: number): number {
  const changed = numbers[at] as number;
  const inode = numbers[at + 1] as number;
  const size = numbers[at + 2] as number;
  const time = numbers[at + 3] as number;
  if (!stats || (inode !== 0 && stats.ino !== inode)) return stampStatus.replaced;
  const asRecorded = (size < 0 || stats.size === size) && Math.abs(stats.mtimeMs - time) < 0.002;
  if (asRecorded && stats.ctimeMs * 1000 < changed + 1.5) return stampStatus.clean;
  // A link can get the inode of the folder that it replaces, and then shows another folder's files under that name.
  if (kindOf(stats) === 'symlink') return stampStatus.replaced;
  // An inode too large for a double may equal its neighbour's.
  return inode > Number.MAX_SAFE_INTEGER ? stampStatus.replaced : stampStatus.touched;
}

export function checkStamps({ anchors, links, texts, numbers }: StatTask): Uint8Array {
  const names = texts.split('\0');
  const statuses = new Uint8Array(numbers.length / stampWidth);
  for (let row = 0; row < statuses.length; row++) {
    const path = pathOf(names[row] as string, anchors);
    const stats = tryStat(path, links.size > 0 && links.has(path));
    statuses[row] = statusOf(stats, numbers, row * stampWidth);
  }
  return statuses;
}
