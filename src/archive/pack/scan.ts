import { type BigIntStats, readlinkSync } from 'node:fs';
import { codeOf, messageOf } from '../../base/errors.ts';
import { largeTreeItems, limitHeapGrowth } from '../../base/memory.ts';
import { fsPath, nameFromBytes, onWindows } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { kindOf, type WalkedPath, type WalkOptions, walk } from '../../paths/walk.ts';
import type { Omission } from '../../report/report.ts';
import { childName, type Item, nameUnder, recordedBits } from '../format/item.ts';
import { maxItems } from '../format/limits.ts';
import { microseconds, timeFrom } from '../format/time.ts';
import { modeToStore } from '../format/windows-modes.ts';
import { textToStore } from '../unpack/windows-links.ts';

/** An item as it stands on disk, before its bytes are read. */
export interface SourceItem extends Item {
  path: string;
  /** Its ctime, in microseconds. A file that no longer has this one was written to since. */
  changed: number;
  inode: number;
}

/** A selected path that is not saved. `special` marks a socket, a pipe or a device, which no build will miss. */
export interface LeftOut extends Omission {
  special?: boolean;
}

export type OnOmission = (omission: LeftOut) => void;

export type KnownMode = (name: string, kind: Item['kind']) => number | undefined;

export interface ScanOptions extends Pick<WalkOptions, 'narrow' | 'onOwned'> {
  limit?: number;
  /** Set on Windows: the mode that a name has in the entry that the save starts from. */
  knownMode?: KnownMode | undefined;
}

export function whyUnreadable(error: unknown): string {
  const code = codeOf(error);
  if (code === 'EACCES' || code === 'EPERM') return 'permission denied';
  return code === 'ENOENT' ? 'removed while it was being saved' : messageOf(error);
}

export function readLink(path: string): string {
  return nameFromBytes(readlinkSync(fsPath(path), 'buffer'));
}

/** The inode as a plain stat reports it. With big integers, Node reports a number of 2⁶³ or more as negative. */
export function inodeOf({ ino }: BigIntStats): number {
  return Number(ino < 0n ? BigInt.asUintN(64, ino) : ino);
}

export function sourceFrom(
  name: string,
  path: string,
  kind: Item['kind'],
  stats: BigIntStats,
  knownMode?: KnownMode,
): SourceItem {
  const { seconds, nanos } = timeFrom(stats.mtimeNs);
  const mode = Number(stats.mode) & recordedBits(kind);
  return {
    name,
    kind,
    mode: onWindows ? modeToStore(kind, mode, knownMode?.(name, kind)) : mode,
    seconds,
    nanos,
    size: kind === 'file' ? Number(stats.size) : 0,
    link: '',
    digest: '',
    position: 0,
    holes: 0,
    path,
    changed: microseconds(stats.ctimeNs),
    inode: inodeOf(stats),
  };
}

function describeSpecial(stats: BigIntStats): string {
  if (stats.isSocket()) return 'a socket';
  return stats.isFIFO() ? 'a named pipe' : 'a device';
}

/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
export function* scan(
  selection: Selection,
  omit: OnOmission,
  { limit = maxItems, narrow, onOwned, knownMode }: ScanOptions = {},
): Generator<SourceItem> {
  const folderNames = new WeakMap<WalkedPath, string>();
  const firstNames = new Map<string, string>();
  let count = 0;
  const onUnreadable = (path: string, error: unknown): void => omit({ path, reason: whyUnreadable(error) });
  for (const found of walk(selection, { onUnreadable, narrow, onOwned })) {
    const { path, stats, parent, match } = found;
    const kind = kindOf(stats);
    if (kind === 'other') {
      omit({ path, reason: describeSpecial(stats), special: true });
      continue;
    }
    count++;
    if (count > limit) {
      throw new Error(`the tree has more than ${limit} files; split it into several \`caches\`, or narrow \`path\``);
    }
    if (count === largeTreeItems) limitHeapGrowth();
    const parentName = parent?.match.lastPattern === match.lastPattern ? folderNames.get(parent) : undefined;
    const name =
      parentName === undefined
        ? nameUnder(selection.anchorOf(match), selection.anchors, path)
        : childName(parentName, found.base);
    // Files are opened without following links, so a file behind a named link needs its real path.
    const realPath = kind === 'file' ? match.linkTarget : undefined;
    const source = sourceFrom(name, realPath ?? path, kind, stats, knownMode);
    if (kind === 'directory') folderNames.set(found, name);
    else if (kind === 'symlink') {
      try {
        const text = readLink(path);
        source.link = onWindows ? textToStore(text, path, selection.anchors.workspace) : text;
      } catch (error) {
        onUnreadable(path, error);
        continue;
      }
    } else if (stats.nlink > 1n) {
      const identity = `${stats.dev}:${stats.ino}`;
      const first = firstNames.get(identity);
      if (first === undefined) firstNames.set(identity, name);
      else Object.assign(source, { kind: 'hardlink', link: first, size: 0 });
    }
    yield source;
  }
}
