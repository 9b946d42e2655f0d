/** Looks at what is already where a restore will write, and decides what of it can stay. */
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { onWindows } from '../../base/raw-names.ts';
import { followsLinks } from '../../paths/selection.ts';
import { foldName, longNameOnDisk, looksShort } from '../../paths/spelling.ts';
import { kindOf, statIfExists } from '../../paths/walk.ts';
import { RestoreConflict } from '../format/errors.ts';
import type { Item } from '../format/item.ts';
import { isRestoredTime } from '../format/time.ts';
import { agreeOnWindows } from '../format/windows-modes.ts';
import { type HashOptions, hashSources } from '../pack/hash-sources.ts';
import { readLink, type SourceItem, sourceFrom } from '../pack/scan.ts';
import type { SnapshotComparison } from '../snapshot/comparison.ts';
import { mountPoints } from './mounts.ts';
import type { Target } from './targets.ts';
import { leadToSamePath } from './windows-links.ts';

export interface ExistingFolders {
  /** Folders that are there, and that no rename can cross into. */
  mounts: Set<Target>;
  /** Folders that are there where the entry has a file or a link. */
  inTheWay: Target[];
  /** The folders that stay and pass their group on to new files, each with that group. */
  groups: Map<Target, bigint>;
}

const setGroupId = 0o2000;

/** Whether a kept item's mode or time still has to be set. */
export function needsAttributes(item: Item, present: SourceItem): boolean {
  const hasMode = onWindows ? agreeOnWindows(present.mode, item.mode) : present.mode === item.mode;
  return !isRestoredTime(present, item) || (item.kind !== 'symlink' && !hasMode);
}

function hasText(link: string, text: string): boolean {
  return onWindows ? leadToSamePath(readLink(link), text, link) : readLink(link) === text;
}

/** By big integers, as NTFS and layered file systems have inodes that a double cannot tell apart. */
function isSameFile(path: string, other: string): boolean {
  const [one, two] = [statIfExists(path), statIfExists(other)];
  return one !== undefined && one.dev === two?.dev && one.ino === two.ino;
}

/** Under its short name, as `GIT~1` is that of `.git`, an entry could reach what is excluded or protected. */
function refuseShortName({ base, path }: Target): void {
  const longName = looksShort(base) ? longNameOnDisk(path) : base;
  if (foldName(longName) === foldName(base)) return;
  throw new RestoreConflict(
    `it holds ${path}, which here is the short name of ${longName}; exclude it in "path" with "!"`,
  );
}

/** Sets `present` and `kept` on the places. Only folders that are there are looked into. */
export async function checkExisting(
  places: readonly Target[],
  hashing: HashOptions,
  comparison: SnapshotComparison | undefined,
): Promise<ExistingFolders> {
  const linkedTo = new Set(
    places.filter(({ linkedFile: original }) => original).map(({ linkedFile: original }) => original),
  );
  const devices = new Map<Target, bigint>();
  const groups = new Map<Target, bigint>();
  const inTheWay: Target[] = [];
  const candidates: Target[] = [];
  const shared = new Set<string>();
  const user = process.geteuid?.();
  let seen = 0;
  for (const place of places) {
    const { item, parent } = place;
    if (!parent) place.kept = true;
    if (!parent?.kept) continue;
    place.knownStamp = item && !linkedTo.has(place) ? comparison?.stampIfUnchanged(item) : undefined;
    place.kept = place.knownStamp !== undefined;
    if (place.kept) continue;
    if (++seen % 2048 === 0) await yieldToEventLoop(hashing.signal);
    const { path } = place;
    const follow = followsLinks(place.match);
    const stats = statIfExists(path, follow);
    if (!stats) continue;
    if (onWindows && !place.match.named) refuseShortName(place);
    const kind = kindOf(stats);
    if (!item && kind !== 'directory') {
      const what = kind === 'symlink' ? 'a link, which a restore never writes through' : 'not a folder';
      throw new Error(`${path} is ${what}; remove it, or name the real folder in \`path\``);
    }
    if (kind === 'other') continue;
    const present = sourceFrom(item?.name ?? '', path, kind, stats);
    place.existing = present;
    if (kind === 'directory') {
      place.kept = place.isFolder;
      if (place.kept) devices.set(place, stats.dev);
      else inTheWay.push(place);
      if (place.kept && Number(stats.mode) & setGroupId) groups.set(place, stats.gid);
      continue;
    }
    if (item?.kind !== kind || item.size !== present.size) continue;
    const linked = stats.nlink > 1n;
    // Setting the mode or time of a shared inode would change other names too, and only its owner may do it.
    if (needsAttributes(item, present) && (linked || (user !== undefined && Number(stats.uid) !== user))) continue;
    if (linked && shared.size === shared.add(`${stats.dev}:${stats.ino}`).size) continue;
    if (kind === 'symlink') place.kept = hasText(path, item.link);
    else candidates.push(place);
  }

  await hashSources(
    candidates.map((place) => place.existing as SourceItem),
    { ...hashing, knownDigest: comparison?.knownDigest },
  );
  for (const place of candidates) place.kept = place.existing?.digest === place.item?.digest;
  for (const place of places) {
    const { linkedFile: original, existing: present } = place;
    if (original?.kept) place.kept = present?.kind === 'file' && isSameFile(place.path, original.path);
  }
  return { mounts: mountPoints(devices), inTheWay, groups };
}
