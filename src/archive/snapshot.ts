import { basename, dirname } from 'node:path';
import { mapLimited } from '../concurrency.ts';
import type { Selection } from '../paths/selection.ts';
import { type Claim, checkClaims, claimRows, type Evidence, verdicts } from './evidence.ts';
import { type Item, pathOf } from './item.ts';
import type { Pool } from './pool.ts';
import type { Source } from './scan.ts';

/** A tree as this machine last restored or saved it, with the evidence for each item. */
export interface Snapshot {
  items: readonly Item[];
  /** Two numbers for each item, in the order of `Evidence`. */
  evidence: Float64Array;
}

export function packEvidence(items: readonly Item[], evidenceFor: (item: Item) => Evidence): Float64Array {
  const packed = new Float64Array(2 * items.length);
  for (const [at, item] of items.entries()) {
    const { changed, inode } = evidenceFor(item);
    packed[2 * at] = changed;
    packed[2 * at + 1] = inode;
  }
  return packed;
}

interface Row extends Claim {
  folder: Row | undefined;
  verdict: number;
  /** Whether a scan has to look at it: it is in doubt itself, or on the way to something that is. */
  revisit: boolean;
  children: Row[] | undefined;
}

/** A thread takes about as long to start as this many calls of `lstat` do. */
const claimsPerTask = 8000;

/** A snapshot held against the disk: which of its items are still there as they were. */
export class Comparison {
  private readonly rows = new Map<string, Row>();
  private readonly folders = new Map<string, Row>();
  private readonly list: Row[] = [];

  /** Gives nothing if no part of the tree is left, which is the usual case and takes a few calls to see. */
  static async of(
    snapshot: Snapshot,
    selection: Selection,
    pool: Pool,
    signal: AbortSignal,
  ): Promise<Comparison | undefined> {
    const comparison = new Comparison(snapshot, selection);
    const { list } = comparison;
    const tops = list.filter((row) => !row.folder);
    // The format allows a folder to come after its contents, though no save writes that.
    if (tops.some(({ path }) => path !== dirname(path) && comparison.folders.has(dirname(path)))) return undefined;
    if (tops.length < claimsPerTask && checkClaims(claimRows(tops)).every((found) => found === verdicts.replaced))
      return undefined;

    const tasks = Array.from({ length: Math.ceil(list.length / claimsPerTask) }, (_, at) =>
      list.slice(at * claimsPerTask, (at + 1) * claimsPerTask),
    );
    if (tasks.length > 2) pool.start();
    await mapLimited(tasks, 2 * pool.size, signal, async (rows) => {
      const found = await pool.run('stat', claimRows(rows), signal);
      for (const [at, row] of rows.entries()) row.verdict = found[at] as number;
    });
    comparison.spreadDoubt();
    return comparison;
  }

  private constructor({ items, evidence }: Snapshot, { anchors }: Selection) {
    let last: Row | undefined;
    for (const [at, item] of items.entries()) {
      const path = pathOf(item.name, anchors);
      const cut = item.name.lastIndexOf('/');
      // Neighbours mostly share a folder, and testing for that is cheaper than a lookup.
      const sameFolder = last && cut === last.item.name.length && item.name.startsWith(last.item.name);
      const folder = sameFolder ? last : this.folders.get(dirname(path));
      const children = item.kind === 'directory' ? [] : undefined;
      const proof = { changed: evidence[2 * at] ?? 0, inode: evidence[2 * at + 1] ?? 0 };
      const row: Row = { path, item, evidence: proof, folder, verdict: verdicts.replaced, revisit: false, children };
      folder?.children?.push(row);
      if (children) this.folders.set(path, row);
      this.list.push(row);
      last = folder;
    }
  }

  /** The items that a scan narrowed by `narrow` passes over, because they are as they were. */
  unvisited(visited: ReadonlySet<string>): Item[] {
    return this.list.filter((row) => !row.revisit && !visited.has(row.item.name)).map((row) => row.item);
  }

  /** For `scan`: the names in a folder that need a look. A folder that is clean itself is not even listed. */
  readonly narrow = (path: string, list: () => string[]): string[] => {
    const folder = this.folders.get(path);
    if (!folder?.children || folder.verdict === verdicts.replaced) return list();
    const baseOf = (row: Row): string => basename(row.path);
    if (folder.verdict === verdicts.clean)
      return folder.children
        .filter((row) => row.revisit)
        .map(baseOf)
        .sort();
    const settled = new Set(folder.children.filter((row) => !row.revisit).map(baseOf));
    return list().filter((name) => !settled.has(name));
  };

  /** A file's digest, if it has not been written to. */
  readonly recall = ({ name, changed, size }: Source): string | undefined => {
    const row = this.rowOf(name);
    const holds = row?.verdict === verdicts.clean && changed <= row.evidence.changed && row.item.size === size;
    return holds && row.item.kind === 'file' ? row.item.digest : undefined;
  };

  /** The evidence that this very file or symbolic link is on disk already, if there is any. */
  vouchFor(item: Item): Evidence | undefined {
    const row = this.rowOf(item.name);
    if (!row || row.revisit || row.children) return undefined;
    const { kind, digest, link, mode, seconds, nanos } = row.item;
    const same = kind === item.kind && digest === item.digest && link === item.link && mode === item.mode;
    return same && seconds === item.seconds && nanos === item.nanos ? row.evidence : undefined;
  }

  /** For an item that `unvisited` gave. */
  evidenceFor(name: string): Evidence | undefined {
    return this.rowOf(name)?.evidence;
  }

  /** The map is made on first use: a save that finds nothing changed does without it. */
  private rowOf(name: string): Row | undefined {
    if (this.rows.size === 0) for (const row of this.list) this.rows.set(row.item.name, row);
    return this.rows.get(name);
  }

  private spreadDoubt(): void {
    // Which of a file's names counts as the file, and which as links, is for a scan that sees them all to say.
    const linked = new Set(this.list.filter(({ item }) => item.kind === 'hardlink').map(({ item }) => item.link));
    for (const row of this.list) {
      // Without a folder above it, only its own inode can show that it is the same file.
      const unplaced = row.folder ? row.folder.verdict === verdicts.replaced : row.evidence.inode === 0;
      if (unplaced || (row.children && row.evidence.inode === 0)) row.verdict = verdicts.replaced;
      const shared = linked.size > 0 && (row.item.kind === 'hardlink' || linked.has(row.item.name));
      if (row.verdict === verdicts.clean && !shared) continue;
      for (let above: Row | undefined = row; above && !above.revisit; above = above.folder) above.revisit = true;
    }
  }
}
