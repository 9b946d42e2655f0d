/** Checks what already exists where a restore will write, and decides what can be kept. */
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { onWindows } from '../../base/raw-names.ts';
import { followsLinks } from '../../paths/selection.ts';
import { foldName, longNameOnDisk, looksShort } from '../../paths/spelling.ts';
import { kindOf, statIfExists } from '../../paths/stat.ts';
import { RestoreConflict } from '../format/errors.ts';
import type { Item } from '../format/item.ts';
import { isRestoredTime } from '../format/time.ts';
import { agreeOnWindows } from '../format/windows-modes.ts';
import { type HashOptions, hashFiles } from '../pack/hash-files.ts';
import { pathStatsOf } from '../pack/path-stats.ts';
import { readLink, type ScannedItem, scannedItemFrom } from '../pack/scan.ts';
import type { SnapshotComparison } from '../snapshot/comparison.ts';
import { mountPoints } from './mounts.ts';
import type { Target } from './targets.ts';
import { leadToSamePath } from './windows-links.ts';

export interface ExistingFolders {
  /** Existing folders that are mount points, which no rename can cross into. */
  mounts: Set<Target>;
  /** Existing folders where the entry has a file or a link. */
  inTheWay: Target[];
  /** The folders that stay and pass their group on to new files, each with that group. */
  groups: Map<Target, bigint>;
}

const setGroupId = 0o2000;

/** Whether a kept item's mode or time still has to be set. */
export function needsAttributes(item: Item, existing: ScannedItem): boolean {
  const hasMode = onWindows ? agreeOnWindows(existing.mode, item.mode) : existing.mode === item.mode;
  return !isRestoredTime(existing, item) || (item.kind !== 'symlink' && !hasMode);
}

function linkPointsTo(link: string, text: string): boolean {
  return onWindows ? leadToSamePath(readLink(link), text, link) : readLink(link) === text;
}

/** Compares big integers, because NTFS and layered file systems have inodes that a double cannot tell apart. */
function isSameFile(path: string, other: string): boolean {
  const [one, two] = [statIfExists(path), statIfExists(other)];
  return one !== undefined && one.dev === two?.dev && one.ino === two.ino;
}

/** A Windows short name, such as `GIT~1` for `.git`, would let an entry reach what is excluded or protected. */
function refuseShortName({ base, path }: Target): void {
  const longName = looksShort(base) ? longNameOnDisk(path) : base;
  if (foldName(longName) === foldName(base)) return;
  throw new RestoreConflict(
    `it holds ${path}, which here is the short name of ${longName}; exclude it in "path" with "!"`,
  );
}

/** Sets `existing`, `knownStamp` and `kept` on the targets. Nothing is checked below a folder that is not kept. */
export async function checkExisting(
  targets: readonly Target[],
  hashOptions: HashOptions,
  comparison: SnapshotComparison | undefined,
): Promise<ExistingFolders> {
  const linkedTo = new Set(targets.filter(({ linkedFile }) => linkedFile).map(({ linkedFile }) => linkedFile));
  const devices = new Map<Target, bigint>();
  const groups = new Map<Target, bigint>();
  const inTheWay: Target[] = [];
  const candidates: Target[] = [];
  const seenInodes = new Set<string>();
  const user = process.geteuid?.();
  let seen = 0;
  for (const target of targets) {
    const { item, parent } = target;
    if (!parent) target.kept = true;
    if (!parent?.kept) continue;
    target.knownStamp = item && !linkedTo.has(target) ? comparison?.stampIfUnchanged(item) : undefined;
    target.kept = target.knownStamp !== undefined;
    if (target.kept) continue;
    seen++;
    if (seen % 2048 === 0) await yieldToEventLoop(hashOptions.signal);
    const { path } = target;
    const stats = statIfExists(path, followsLinks(target.match));
    if (!stats) continue;
    if (onWindows && !target.match.named) refuseShortName(target);
    const kind = kindOf(stats);
    if (!item && kind !== 'directory') {
      const what = kind === 'symlink' ? 'a link, which a restore never writes through' : 'not a folder';
      throw new Error(`${path} is ${what}; remove it, or name the real folder in \`path\``);
    }
    if (kind === 'other') continue;
    const existing = scannedItemFrom(item?.name ?? '', path, kind, pathStatsOf(stats));
    target.existing = existing;
    if (kind === 'directory') {
      target.kept = target.isFolder;
      if (target.kept) devices.set(target, stats.dev);
      else inTheWay.push(target);
      if (target.kept && Number(stats.mode) & setGroupId) groups.set(target, stats.gid);
      continue;
    }
    if (item?.kind !== kind || item.size !== existing.size) continue;
    const linked = stats.nlink > 1n;
    // Setting the mode or time of a shared inode would change other names too, and only its owner may do it.
    if (needsAttributes(item, existing) && (linked || (user !== undefined && Number(stats.uid) !== user))) continue;
    if (linked) {
      const inode = `${stats.dev}:${stats.ino}`;
      if (seenInodes.has(inode)) continue;
      seenInodes.add(inode);
    }
    if (kind === 'symlink') target.kept = linkPointsTo(path, item.link);
    else candidates.push(target);
  }

  const files = candidates.map((target) => target.existing as ScannedItem);
  await hashFiles(files, { ...hashOptions, knownDigest: comparison?.knownDigest });
  for (const target of candidates) target.kept = target.existing?.digest === target.item?.digest;
  for (const target of targets) {
    const { linkedFile, existing } = target;
    if (linkedFile?.kept) target.kept = existing?.kind === 'file' && isSameFile(target.path, linkedFile.path);
  }
  return { mounts: mountPoints(devices), inTheWay, groups };
}
