import { basename } from 'node:path';
import type { Anchors } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { type Item, pathOf } from '../format/item.ts';
import type { SourceItem } from '../pack/scan.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { checkStamps, type FileStamp, stampStatus, stampWidth } from './file-stamp.ts';
import type { LocalSnapshot } from './snapshot.ts';

/** Whether a snapshot is about one folder, and that has gone or been made anew: the usual case, which one call shows. */
export function isRootReplaced({ lots, claims, folders }: LocalSnapshot, { anchors, links }: Selection): boolean {
  const first = { texts: lots[0]?.split('\0', 1)[0] ?? '', numbers: claims.subarray(0, stampWidth), anchors, links };
  return folders.lastIndexOf(-1) <= 0 && checkStamps(first)[0] === stampStatus.replaced;
}

/** A verdict on each item, by stat alone. */
export async function checkSnapshot(
  snapshot: LocalSnapshot,
  { anchors, links }: Selection,
  pool: WorkerPool,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const { lots, lotSize, claims } = snapshot;
  if (lots.length > 1) pool.start();
  const found = await Promise.all(
    lots.map((texts, lot) => {
      const numbers = claims.slice(lot * lotSize * stampWidth, (lot + 1) * lotSize * stampWidth);
      return pool.run('stat', { texts, numbers, anchors, links }, signal);
    }),
  );
  return Buffer.concat(found);
}

/** A snapshot held against the disk: which of its items are still there as they were. */
export class SnapshotComparison {
  private readonly items: readonly Item[];
  private readonly claims: Float64Array;
  private readonly anchors: Anchors;
  private readonly found: Uint8Array;
  /** For each item, the number of its folder, which comes before it. */
  private readonly parents: Int32Array;
  /** Settled items that their folder's listing does not have under that spelling. */
  private readonly unlisted = new Set<number>();
  /** Whether a scan has to look at an item: it is in doubt itself, or on the way to one that is. */
  private readonly revisit: Uint8Array;
  /** The folders that are still the same ones, by path, with the children that `narrow` needs to know. */
  private readonly folders = new Map<string, { listed: boolean; children: number[] }>();
  private readonly revisited = new Map<string, number>();
  private readonly numbers = new Map<string, number>();

  constructor(items: readonly Item[], { claims, folders }: LocalSnapshot, found: Uint8Array, anchors: Anchors) {
    this.items = items;
    this.claims = claims;
    this.anchors = anchors;
    this.found = found;
    this.parents = folders;
    this.revisit = new Uint8Array(items.length);
    this.spreadDoubt(folders);
    const known = new Map<number, { listed: boolean; children: number[] }>();
    for (let at = 0; at < items.length; at++) {
      const folder = known.get(folders[at] as number);
      // A folder that is listed passes over its settled children, and one that is not visits the others.
      if (folder?.listed === !this.revisit[at]) folder.children.push(at);
      if (!this.revisit[at] && folders[at] !== -1) continue;
      const { name, kind } = items[at] as Item;
      this.revisited.set(name, at);
      if (kind !== 'directory' || found[at] === stampStatus.replaced) continue;
      const own = { listed: found[at] !== stampStatus.clean, children: [] };
      known.set(at, own);
      this.folders.set(pathOf(name, anchors), own);
    }
  }

  /** The items that a scan narrowed by `narrow` passed over, because they are as they were. */
  unvisited(visited: readonly SourceItem[]): Item[] {
    const seen = this.seenBy(visited);
    return this.items.filter((_, at) => !seen[at]);
  }

  /** The others: those that it visited, or would have if they were still there. */
  visitedOrGone(visited: readonly SourceItem[]): Item[] {
    const seen = this.seenBy(visited);
    return this.items.filter((_, at) => seen[at]);
  }

  /** For `scan`: the names in a folder that need a look. A folder that is clean itself is not even listed. */
  readonly narrow = (path: string, list: () => string[]): string[] => {
    const folder = this.folders.get(path);
    if (!folder) return list();
    const names = folder.children.map((at) => basename(pathOf((this.items[at] as Item).name, this.anchors)));
    if (!folder.listed) return names.sort();
    const listing = new Set(list());
    for (const [at, name] of names.entries())
      if (!listing.delete(name)) this.unlisted.add(folder.children[at] as number);
    return [...listing];
  };

  /** What the snapshot says of a name that a scan visits. */
  recordedItem(name: string): Item | undefined {
    return this.items[this.numberOf(name)];
  }

  /** A file's digest, if it has not been written to. */
  readonly knownDigest = ({ name, changed, size }: SourceItem): string | undefined => {
    const at = this.numberOf(name);
    const item = this.items[at];
    const holds = this.found[at] === stampStatus.clean && changed <= this.evidenceAt(at).changed;
    return holds && item?.kind === 'file' && item.size === size ? item.digest : undefined;
  };

  /** The evidence that this very file or symbolic link is on disk already, if there is any. */
  stampIfUnchanged(item: Item): FileStamp | undefined {
    const at = this.numberOf(item.name);
    const known = this.items[at];
    if (!known || this.revisit[at] || known.kind === 'directory') return undefined;
    const { kind, digest, link, mode, seconds, nanos } = known;
    const same = kind === item.kind && digest === item.digest && link === item.link && mode === item.mode;
    return same && seconds === item.seconds && nanos === item.nanos ? this.evidenceAt(at) : undefined;
  }

  /** For an item that `unvisited` gave. `hint` is its likely number, as a tree keeps the order of its base. */
  stampFor(name: string, hint: number): FileStamp {
    return this.evidenceAt(this.items[hint]?.name === name ? hint : this.numberOf(name));
  }

  private seenBy(visited: readonly SourceItem[]): Uint8Array {
    const { parents, revisit, unlisted } = this;
    const seen = new Uint8Array(revisit.length);
    for (const { name } of visited) seen[this.numberOf(name)] = 1;
    // Where case is ignored, all in `Dir` still passes a stat after the folder was renamed to `dir`.
    const gone = new Uint8Array(revisit.length);
    for (let at = 0; at < seen.length; at++) {
      const isLost = revisit[at] || gone[parents[at] as number] || (unlisted.size > 0 && unlisted.has(at));
      if (!seen[at] && isLost) gone[at] = seen[at] = 1;
    }
    return seen;
  }

  private evidenceAt(at: number): FileStamp {
    return { changed: this.claims[stampWidth * at] ?? 0, inode: this.claims[stampWidth * at + 1] ?? 0 };
  }

  /** The map of all names is made on first need, which most saves never have. */
  private numberOf(name: string): number {
    const at = this.revisited.get(name);
    if (at !== undefined) return at;
    if (this.numbers.size === 0) for (const [number, item] of this.items.entries()) this.numbers.set(item.name, number);
    return this.numbers.get(name) ?? -1;
  }

  private spreadDoubt(folders: Int32Array): void {
    const { items, found, claims, revisit } = this;
    // Which of a file's names counts as the file, and which as links, is for a scan that sees them all to say.
    const linked = new Set(items.filter(({ kind }) => kind === 'hardlink').map(({ link }) => link));
    for (let at = 0; at < items.length; at++) {
      const { kind, name } = items[at] as Item;
      const folder = folders[at] as number;
      // Without a folder above it, only its own inode can show that it is the same file.
      const nameless = claims[stampWidth * at + 1] === 0 && (folder < 0 || kind === 'directory');
      if (nameless || (folder >= 0 && found[folder] === stampStatus.replaced)) found[at] = stampStatus.replaced;
      const shared = linked.size > 0 && (kind === 'hardlink' || linked.has(name));
      if (found[at] === stampStatus.clean && !shared) continue;
      for (let above = at; above >= 0 && !revisit[above]; above = folders[above] as number) revisit[above] = 1;
    }
  }
}
