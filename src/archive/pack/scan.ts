import { constants, readlinkSync } from 'node:fs';
import { codeOf, messageOf } from '../../base/errors.ts';
import { hugeTreeItems, largeTreeItems, tuneHeapFor } from '../../base/memory.ts';
import { fsPath, nameFromBytes, onWindows } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { kindOf } from '../../paths/stat.ts';
import type { Omission } from '../../report/report.ts';
import { childPrefix, type Item, nameUnder, recordedBits } from '../format/item.ts';
import { maxItems } from '../format/limits.ts';
import { modeToStore } from '../format/windows-modes.ts';
import { textToStore } from '../unpack/windows-links.ts';
import type { PathStats } from './path-stats.ts';
import { type WalkedPath, type WalkOptions, walk } from './walk.ts';

/** An item as it stands on disk, before its bytes are read. */
export interface ScannedItem extends Item {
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

export interface ScanOptions extends Pick<WalkOptions, 'narrow' | 'onOwned' | 'kernel'> {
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

export function scannedItemFrom(
  name: string,
  path: string,
  kind: Item['kind'],
  stats: Omit<PathStats, 'sharedInode'>,
  knownMode?: KnownMode,
): ScannedItem {
  const mode = stats.mode & recordedBits(kind);
  return {
    name,
    kind,
    mode: onWindows ? modeToStore(kind, mode, knownMode?.(name, kind)) : mode,
    seconds: stats.seconds,
    nanos: stats.nanos,
    size: kind === 'file' ? stats.size : 0,
    link: '',
    digest: '',
    position: 0,
    holes: 0,
    extents: undefined,
    path,
    changed: stats.changed,
    inode: stats.inode,
  };
}

function describeSpecial({ mode }: PathStats): string {
  const type = mode & constants.S_IFMT;
  if (type === constants.S_IFSOCK) return 'a socket';
  return type === constants.S_IFIFO ? 'a named pipe' : 'a device';
}

/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
export function* scan(
  selection: Selection,
  omit: OnOmission,
  { limit = maxItems, narrow, onOwned, knownMode, kernel }: ScanOptions = {},
): Generator<ScannedItem> {
  /** For each folder, what its children's names start with. */
  const prefixes = new WeakMap<WalkedPath, string>();
  const firstNames = new Map<string, string>();
  let count = 0;
  const onUnreadable = (path: string, error: unknown): void => omit({ path, reason: whyUnreadable(error) });
  for (const found of walk(selection, { onUnreadable, narrow, onOwned, kernel })) {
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
    if (count === largeTreeItems || count === hugeTreeItems) tuneHeapFor(count);
    const prefix = parent?.match.lastPattern === match.lastPattern ? prefixes.get(parent) : undefined;
    const name =
      prefix === undefined || found.base === '~'
        ? nameUnder(selection.anchorOf(match), selection.anchors, path)
        : prefix + found.base;
    // Files are opened without following links, so a file behind a named link needs its real path.
    const realPath = kind === 'file' ? match.linkTarget : undefined;
    const scanned = scannedItemFrom(name, realPath ?? path, kind, stats, knownMode);
    if (kind === 'directory') prefixes.set(found, childPrefix(name));
    else if (kind === 'symlink') {
      try {
        const text = readLink(path);
        scanned.link = onWindows ? textToStore(text, path, selection.anchors.workspace) : text;
      } catch (error) {
        onUnreadable(path, error);
        continue;
      }
    } else if (stats.sharedInode !== undefined) {
      const first = firstNames.get(stats.sharedInode);
      if (first === undefined) firstNames.set(stats.sharedInode, name);
      else Object.assign(scanned, { kind: 'hardlink', link: first, size: 0 });
    }
    yield scanned;
  }
}
