/** Looks at what is already where a restore will write, and decides what of it can stay. */
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { onWindows } from '../../base/raw-names.ts';
import { followsLinks } from '../../paths/selection.ts';
import { foldName, longNameOnDisk, looksShort } from '../../paths/spelling.ts';
import { inspect, kindOf } from '../../paths/walk.ts';
import { Obstacle } from '../format/errors.ts';
import type { Item } from '../format/item.ts';
import { isRestoredTime } from '../format/time.ts';
import { agreeOnWindows } from '../format/windows-modes.ts';
import { type Hashing, hashSources } from '../pack/hash-sources.ts';
import { readLink, type Source, sourceFrom } from '../pack/scan.ts';
import type { Comparison } from '../snapshot/comparison.ts';
import { mountPoints } from './mounts.ts';
import type { Place } from './targets.ts';
import { leadToSamePath } from './windows-links.ts';

export interface Survey {
  /** Folders that are there, and that no rename can cross into. */
  mounts: Set<Place>;
  /** Folders that are there where the entry has a file or a link. */
  inTheWay: Place[];
  /** The folders that stay and pass their group on to new files, each with that group. */
  groups: Map<Place, bigint>;
}

const setGroupId = 0o2000;

/** Whether a kept item's mode or time still has to be set. */
export function needsTouch(item: Item, present: Source): boolean {
  const hasMode = onWindows ? agreeOnWindows(present.mode, item.mode) : present.mode === item.mode;
  return !isRestoredTime(present, item) || (item.kind !== 'symlink' && !hasMode);
}

function hasText(link: string, text: string): boolean {
  return onWindows ? leadToSamePath(readLink(link), text, link) : readLink(link) === text;
}

/** By big integers, as NTFS and layered file systems have inodes that a double cannot tell apart. */
function isSameFile(path: string, other: string): boolean {
  const [one, two] = [inspect(path), inspect(other)];
  return one !== undefined && one.dev === two?.dev && one.ino === two.ino;
}

/** Under its short name, as `GIT~1` is that of `.git`, an entry could reach what is excluded or protected. */
function refuseShortName({ base, path }: Place): void {
  const longName = looksShort(base) ? longNameOnDisk(path) : base;
  if (foldName(longName) === foldName(base)) return;
  throw new Obstacle(`it holds ${path}, which here is the short name of ${longName}; exclude it in "path" with "!"`);
}

/** Sets `present` and `kept` on the places. Only folders that are there are looked into. */
export async function survey(
  places: readonly Place[],
  hashing: Hashing,
  comparison: Comparison | undefined,
): Promise<Survey> {
  const linkedTo = new Set(places.filter(({ original }) => original).map(({ original }) => original));
  const devices = new Map<Place, bigint>();
  const groups = new Map<Place, bigint>();
  const inTheWay: Place[] = [];
  const candidates: Place[] = [];
  const shared = new Set<string>();
  const user = process.geteuid?.();
  let seen = 0;
  for (const place of places) {
    const { item, parent } = place;
    if (!parent) place.kept = true;
    if (!parent?.kept) continue;
    place.vouched = item && !linkedTo.has(place) ? comparison?.vouchFor(item) : undefined;
    place.kept = place.vouched !== undefined;
    if (place.kept) continue;
    if (++seen % 2048 === 0) await yieldToEventLoop(hashing.signal);
    const { path } = place;
    const follow = followsLinks(place.match);
    const stats = inspect(path, follow);
    if (!stats) continue;
    if (onWindows && !place.match.named) refuseShortName(place);
    const kind = kindOf(stats);
    if (!item && kind !== 'directory') {
      const what = kind === 'symlink' ? 'a link, which a restore never writes through' : 'not a folder';
      throw new Error(`${path} is ${what}; remove it, or name the real folder in \`path\``);
    }
    if (kind === 'other') continue;
    const present = sourceFrom(item?.name ?? '', path, kind, stats);
    place.present = present;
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
    if (needsTouch(item, present) && (linked || (user !== undefined && Number(stats.uid) !== user))) continue;
    if (linked && shared.size === shared.add(`${stats.dev}:${stats.ino}`).size) continue;
    if (kind === 'symlink') place.kept = hasText(path, item.link);
    else candidates.push(place);
  }

  await hashSources(
    candidates.map((place) => place.present as Source),
    { ...hashing, recall: comparison?.recall },
  );
  for (const place of candidates) place.kept = place.present?.digest === place.item?.digest;
  for (const place of places) {
    const { original, present } = place;
    if (original?.kept) place.kept = present?.kind === 'file' && isSameFile(place.path, original.path);
  }
  return { mounts: mountPoints(devices), inTheWay, groups };
}
