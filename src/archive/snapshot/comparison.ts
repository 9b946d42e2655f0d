import { basename } from 'node:path';
import type { Anchors } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { type Item, pathOf } from '../format/item.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { checkStamps, type FileStamp, stampStatus, stampWidth } from './file-stamp.ts';
import type { LocalSnapshot } from './snapshot.ts';

/** Whether the snapshot has a single root, which is gone or was made anew. That is common, and one stat shows it. */
export function isRootReplaced({ batches, stamps, folders }: LocalSnapshot, { anchors, links }: Selection): boolean {
  if (folders.lastIndexOf(-1) > 0) return false;
  const root = { texts: batches[0]?.split('\0', 1)[0] ?? '', numbers: stamps.subarray(0, stampWidth), anchors, links };
  return checkStamps(root)[0] === stampStatus.replaced;
}

/** Returns the `stampStatus` of each item. No file is read. */
export async function checkSnapshot(
  snapshot: LocalSnapshot,
  { anchors, links }: Selection,
  pool: WorkerPool,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const { batches, lotSize, stamps } = snapshot;
  if (batches.length > 1) pool.start();
  const statuses = await Promise.all(
    batches.map((texts, at) => {
      const numbers = stamps.slice(at * lotSize * stampWidth, (at + 1) * lotSize * stampWidth);
      return pool.run('stat', { texts, numbers, anchors, links }, signal);
    }),
  );
  return Buffer.concat(statuses);
}

/** Compares a snapshot with the disk, to tell which of its items are unchanged and which a scan has to visit. */
export class SnapshotComparison {
  private readonly items: readonly Item[];
  private readonly stamps: Float64Array;
  private readonly anchors: Anchors;
  private readonly statuses: Uint8Array;
  /** For each item, the index of its folder, which comes before it. */
  private readonly parents: Int32Array;
  /** Items that passed the stat, but that their folder's listing spells in another way. */
  private readonly unlisted = new Set<number>();
  /** Whether a scan has to visit an item, because it or something below it may have changed. */
  private readonly revisit: Uint8Array;
  /** The folders that are still the same ones, by path, with the children that `narrow` needs to know. */
  private readonly folders = new Map<string, { needsListing: boolean; children: number[] }>();
  private readonly revisitedByName = new Map<string, number>();
  private readonly indexByName = new Map<string, number>();

  constructor(items: readonly Item[], { stamps, folders }: LocalSnapshot, statuses: Uint8Array, anchors: Anchors) {
    this.items = items;
    this.stamps = stamps;
    this.anchors = anchors;
    this.statuses = statuses;
    this.parents = folders;
    this.revisit = new Uint8Array(items.length);
    this.markForRevisit();
    const known = new Map<number, { needsListing: boolean; children: number[] }>();
    for (let at = 0; at < items.length; at++) {
      const folder = known.get(folders[at] as number);
      // `narrow` needs the children to skip in a folder that it lists, and the children to visit in any other.
      if (folder?.needsListing === !this.revisit[at]) folder.children.push(at);
      if (!this.revisit[at] && folders[at] !== -1) continue;
      const { name, kind } = items[at] as Item;
      this.revisitedByName.set(name, at);
      if (kind !== 'directory' || statuses[at] === stampStatus.replaced) continue;
      const own = { needsListing: statuses[at] !== stampStatus.clean, children: [] };
      known.set(at, own);
      this.folders.set(pathOf(name, anchors), own);
    }
  }

  /** The items that a scan limited by `narrow` skipped, because they are unchanged. */
  unvisited(visited: readonly ScannedItem[]): Item[] {
    const seen = this.markVisitedOrGone(visited);
    return this.items.filter((_, at) => !seen[at]);
  }

  /** The items that the scan visited, or would have visited if they were still there. */
  visitedOrGone(visited: readonly ScannedItem[]): Item[] {
    const seen = this.markVisitedOrGone(visited);
    return this.items.filter((_, at) => seen[at]);
  }

  /** Returns the names in a folder that a scan has to visit. A folder that is itself unchanged is not even listed. */
  readonly narrow = (path: string, list: () => string[]): string[] => {
    const folder = this.folders.get(path);
    if (!folder) return list();
    const names = folder.children.map((at) => basename(pathOf((this.items[at] as Item).name, this.anchors)));
    if (!folder.needsListing) return names.sort();
    const listing = new Set(list());
    for (const [at, name] of names.entries()) {
      const wasListed = listing.delete(name);
      if (!wasListed) this.unlisted.add(folder.children[at] as number);
    }
    return [...listing];
  };

  recordedItem(name: string): Item | undefined {
    return this.items[this.indexOf(name)];
  }

  /** A file's digest, if it has not been written to. */
  readonly knownDigest = ({ name, changed, size }: ScannedItem): string | undefined => {
    const at = this.indexOf(name);
    const item = this.items[at];
    const isClean = this.statuses[at] === stampStatus.clean && changed <= this.stampAt(at).changed;
    return isClean && item?.kind === 'file' && item.size === size ? item.digest : undefined;
  };

  /** Returns the stamp of a file or symbolic link, if the snapshot shows that exactly this item is on disk already. */
  stampIfUnchanged(item: Item): FileStamp | undefined {
    const at = this.indexOf(item.name);
    const known = this.items[at];
    if (!known || this.revisit[at] || known.kind === 'directory') return undefined;
    const { kind, digest, link, mode, seconds, nanos } = known;
    const same = kind === item.kind && digest === item.digest && link === item.link && mode === item.mode;
    return same && seconds === item.seconds && nanos === item.nanos ? this.stampAt(at) : undefined;
  }

  /** The stamp of an unvisited item. `hint` is its likely index, as a tree keeps the order of its base. */
  stampFor(name: string, hint: number): FileStamp {
    return this.stampAt(this.items[hint]?.name === name ? hint : this.indexOf(name));
  }

  private markVisitedOrGone(visited: readonly ScannedItem[]): Uint8Array {
    const { parents, revisit, unlisted } = this;
    const seen = new Uint8Array(revisit.length);
    for (const { name } of visited) seen[this.indexOf(name)] = 1;
    // Where case is ignored, everything in `Dir` still passes a stat after a rename to `dir`, so it counts as gone.
    const gone = new Uint8Array(revisit.length);
    for (let at = 0; at < seen.length; at++) {
      const isLost = revisit[at] || gone[parents[at] as number] || (unlisted.size > 0 && unlisted.has(at));
      if (!seen[at] && isLost) gone[at] = seen[at] = 1;
    }
    return seen;
  }

  private stampAt(at: number): FileStamp {
    return { changed: this.stamps[stampWidth * at] ?? 0, inode: this.stamps[stampWidth * at + 1] ?? 0 };
  }

  /** The map of all names is built only when needed, and most saves never need it. */
  private indexOf(name: string): number {
    const at = this.revisitedByName.get(name);
    if (at !== undefined) return at;
    if (this.indexByName.size === 0)
      for (const [index, item] of this.items.entries()) this.indexByName.set(item.name, index);
    return this.indexByName.get(name) ?? -1;
  }

  private markForRevisit(): void {
    const { items, statuses, stamps, parents, revisit } = this;
    // All names of a hard-linked file are visited, because the scan decides which is the file and which are links.
    const linked = new Set(items.filter(({ kind }) => kind === 'hardlink').map(({ link }) => link));
    for (let at = 0; at < items.length; at++) {
      const { kind, name } = items[at] as Item;
      const folder = parents[at] as number;
      // A folder, or a file with no folder above it, can be recognised only by its own inode.
      const hasNoIdentity = stamps[stampWidth * at + 1] === 0 && (folder < 0 || kind === 'directory');
      const isInReplacedFolder = folder >= 0 && statuses[folder] === stampStatus.replaced;
      if (hasNoIdentity || isInReplacedFolder) statuses[at] = stampStatus.replaced;
      const isHardLinked = linked.size > 0 && (kind === 'hardlink' || linked.has(name));
      if (statuses[at] === stampStatus.clean && !isHardLinked) continue;
      for (let above = at; above >= 0 && !revisit[above]; above = parents[above] as number) revisit[above] = 1;
    }
  }
}
