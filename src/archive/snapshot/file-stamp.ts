/** How it is known, without reading it, that what is at a path still is the item that was put or seen there. */
import { lstatSync, type Stats, statSync } from 'node:fs';
import { fsPath } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { pathOf } from '../format/item.ts';
import type { SourceItem } from '../pack/scan.ts';
import { fromRows, type Rows } from '../workers/rows.ts';

export interface FileStamp {
  /**
   * In microseconds. Any write, chmod, link or rename raises ctime, and nothing lowers it, so the item holds while its
   * ctime is no later than this. For a folder it also means that no name was added or removed. Zero proves nothing.
   */
  changed: number;
  /** Zero if it was not noted. A folder that was swapped for another shows only here: its files keep their ctimes. */
  inode: number;
}

export const noStamp: FileStamp = { changed: 0, inode: 0 };

export const stampStatus = { clean: 0, touched: 1, replaced: 2 } as const;

/**
 * A write in the same tick of the file system's clock leaves ctime as it is. So what was seen proves something only if
 * that tick was over by `seenFrom`, in milliseconds. A ctime of whole seconds hints at a tick of up to two.
 */
export function stampOf({ changed, inode }: Pick<SourceItem, 'changed' | 'inode'>, seenFrom: number): FileStamp {
  const tick = changed % 1e6 === 0 ? 2000 : 20;
  return { changed: changed / 1000 + tick <= seenFrom ? changed : 0, inode };
}

/** For each name: the two numbers of its evidence, its size or -1 unless it is a file, and its time in milliseconds. */
export const stampWidth = 4;

export interface StatTask extends Rows, Pick<Selection, 'anchors' | 'links'> {}

const leniently = { throwIfNoEntry: false };

function look(path: string, follow: boolean): Stats | undefined {
  try {
    return (follow ? statSync : lstatSync)(fsPath(path), leniently) as Stats | undefined;
  } catch {
    return undefined;
  }
}

/** Without big integers, which would double its time. A double holds these times to a quarter of a microsecond. */
export function checkStamps({ anchors, links, ...rows }: StatTask): Uint8Array {
  const found = fromRows(rows, (text, number) => {
    const path = pathOf(text(), anchors);
    const stats = look(path, links.size > 0 && links.has(path));
    const changed = number();
    const inode = number();
    const size = number();
    const time = number();
    if (!stats || (inode !== 0 && stats.ino !== inode)) return stampStatus.replaced;
    const asRecorded = (size < 0 || stats.size === size) && Math.abs(stats.mtimeMs - time) < 0.002;
    if (asRecorded && stats.ctimeMs * 1000 < changed + 1.5) return stampStatus.clean;
    // A link can get the inode of the folder that it replaces, and then shows another folder's files under that name.
    if (stats.isSymbolicLink()) return stampStatus.replaced;
    // An inode too large for a double may equal its neighbour's.
    return inode > Number.MAX_SAFE_INTEGER ? stampStatus.replaced : stampStatus.touched;
  });
  return Uint8Array.from(found);
}
