/** Writes each kind of entry, and leaves a snapshot of the tree that it holds. */
import { dirname } from 'node:path';
import { BadEntry } from '../../archive/format/errors.ts';
import { countFiles, type Item } from '../../archive/format/item.ts';
import { treeOf } from '../../archive/format/tree.ts';
import { type PackResult, pack } from '../../archive/pack/pack.ts';
import { checkRestorable } from '../../archive/pack/restorable.ts';
import { type KnownMode, type LeftOut, type OnOmission, type ScannedItem, scan } from '../../archive/pack/scan.ts';
import { asScanned, byName, type CurrentTree } from '../../archive/snapshot/changes.ts';
import { type FileStamp, noStamp, stampOf } from '../../archive/snapshot/file-stamp.ts';
import { snapshotOf } from '../../archive/snapshot/snapshot.ts';
import type { Selection } from '../../paths/selection.ts';
import { type Chain, innerCachesOf, type Layer, topOf, withoutAlias } from '../entry/chain.ts';
import { writeSnapshot } from '../entry/last-entry.ts';
import { isStored } from '../entry/lookup.ts';
import type { Operation } from '../operation/operation.ts';
import type { Delta } from './difference.ts';
import { PatchFiles } from './patch-files.ts';
import { type EntryDraft, publish, type WriteContents, type WriteFrame } from './publish.ts';

/** A file could not be read while an entry was being written under a name that says it is whole. */
export class FoundIncomplete extends Error {}

/** A delta or an alias would not restore. A full entry may. */
export class NeedsFullEntry extends Error {}

export class EntryWriter {
  /** Keyed by path, because a second scan reports the same omissions again. */
  readonly omissions = new Map<string, LeftOut>();
  /** Whether something was left out that a build would miss. */
  isIncomplete = false;
  knownMode: KnownMode | undefined;
  private readonly operation: Operation;
  /** The versions of the step's other caches whose folders the scan passed over. */
  private readonly innerCaches = new Set<string>();
  /** No file was examined before this time. */
  private readonly began = Date.now();

  constructor(operation: Operation) {
    this.operation = operation;
  }

  readonly omit: OnOmission = (omission) => {
    this.omissions.set(omission.path, omission);
    if (!omission.special) this.isIncomplete = true;
  };

  readonly onOwned = (owner: Selection): void => {
    this.innerCaches.add(this.operation.cache.overlapping.get(owner) ?? '');
  };

  /** Windows has no executable bits, so a save there keeps the modes of the entry that it starts from. */
  inheritModes(start: Chain): void {
    const items = byName(treeOf(start).items);
    this.knownMode = (name, kind) => (items.get(name)?.kind === kind ? items.get(name)?.mode : undefined);
  }

  async full(draft: EntryDraft): Promise<Chain> {
    const { cache, meter, pool, warnings } = this.operation;
    const { selection } = cache;
    let items: ScannedItem[] = [];
    const writeContents: WriteContents = async (write) => {
      const { onOwned, knownMode } = this;
      const scannedItems = scan(selection, this.omitFrom(draft), { onOwned, knownMode, kernel: pool.kernel });
      const packed = await this.pack(scannedItems, write, this.omitFrom(draft));
      items = packed.items;
      if (items.every(({ kind }) => kind === 'directory')) throw new Error('none of the files could be read');
      return { segments: packed.segments, items, removed: [], without: [...this.innerCaches] };
    };
    const check = (entry: Layer): Promise<void> =>
      checkRestorable(entry, [], selection).catch((error: unknown) => {
        if (!(error instanceof BadEntry)) throw error;
        throw new Error(`the entry would not restore, as ${error.message}; exclude that in "path" with "!"`);
      });
    const layer = await publish(this.operation, draft, undefined, writeContents, check);
    const [sole] = items;
    if (sole?.kind === 'symlink' && items.length === 1 && selection.at(sole.path, false).namedInFull) {
      warnings.push(
        `${sole.path} is a link that an entry made, so only the link was saved. To save what it leads to, put ${sole.link} in "path".`,
      );
    }
    // A file that had to be read again was counted twice.
    meter.setCounts(countFiles(items));
    const stamp = this.createStamper();
    const snapshot = snapshotOf(items, (item) => stamp(item as ScannedItem));
    writeSnapshot(cache, [layer], snapshot);
    return [layer];
  }

  async delta(draft: EntryDraft, start: Chain, current: CurrentTree, changes: Delta): Promise<Chain> {
    const { changed, retimed, removed, patches, base = start[0] } = changes;
    const { visited, unvisited } = current;
    let packed: ScannedItem[] = [];
    const writeContents: WriteContents = async (write) => {
      const scannedItems = changed.map((item) => asScanned(item, this.operation.cache.selection));
      const { segments, items, dropped } = await this.packWithPatches(draft, scannedItems, patches, write);
      packed = items;
      // What could not be read must not come back as it once was, nor leave a hard link without its file.
      const isOrphan = ({ kind, link }: Item): boolean => kind === 'hardlink' && dropped.has(link);
      const orphans = dropped.size === 0 ? [] : [...visited, ...unvisited].filter(isOrphan);
      return {
        segments,
        items: [...items, ...retimed],
        removed: [...removed, ...dropped, ...orphans.map(({ name }) => name)],
        without: this.innerCachesAfter(start),
      };
    };
    const layer = await publish(this.operation, draft, base, writeContents, (entry) =>
      this.checkAgainstBases([base], entry),
    );
    await this.operation.session.markUsed([base]);
    // Writing a snapshot takes time, and the old one is nearly as good while it covers most of a large tree.
    if (unvisited.length > Math.max(1000, 4 * visited.length) && this.omissions.size === 0) {
      this.operation.meter.setCounts(countFiles([...visited, ...unvisited]));
    } else await this.updateSnapshot([base, layer], [...visited, ...packed]);
    return [base, layer];
  }

  /** Gives the content of `chain` another name. With `current`, that becomes the entry that this machine holds. */
  async alias(draft: EntryDraft, chain: Chain, current?: CurrentTree): Promise<Chain> {
    const content = withoutAlias(chain);
    const without = current ? this.innerCachesAfter(chain) : innerCachesOf(topOf(chain).label);
    const writeContents: WriteContents = async () => ({ segments: [], items: [], removed: [], without });
    // Without `current`, this job has just restored or checked the content.
    const check = current && ((entry: Layer) => this.checkAgainstBases(content, entry));
    const layer = await publish(this.operation, draft, topOf(content), writeContents, check);
    await this.operation.session.markUsed(content);
    if (current) await this.updateSnapshot([...content, layer], current.visited);
    return [...content, layer];
  }

  /** The bases are asked for again, as another job may have deleted them during a long upload. */
  private async checkAgainstBases(bases: readonly Layer[], entry: Layer): Promise<void> {
    const { operation } = this;
    const restorable = checkRestorable(entry, bases, operation.cache.selection).catch((error: unknown) => {
      throw error instanceof BadEntry ? new NeedsFullEntry() : error;
    });
    const [stored] = await Promise.all([
      Promise.all(bases.map(({ address }) => isStored(operation, address))),
      restorable,
    ]);
    if (stored.includes(false)) throw new NeedsFullEntry();
  }

  /** A scan that skips unchanged folders misses the inner caches in them, so those of `start` are carried over. */
  private innerCachesAfter(start: Chain): string[] {
    const present = [...this.operation.cache.overlapping.values()];
    const known = innerCachesOf(topOf(start).label).filter((version) => present.includes(version));
    return [...new Set([...known, ...this.innerCaches])];
  }

  /** An entry's name says whether it is complete, and is fixed first. So the first omission has to end the upload. */
  private omitFrom(draft: EntryDraft): OnOmission {
    return (omission) => {
      this.omit(omission);
      if (this.isIncomplete && !draft.failed) throw new FoundIncomplete();
    };
  }

  private async updateSnapshot(chain: Chain, visited: readonly ScannedItem[]): Promise<void> {
    const { cache, meter } = this.operation;
    const comparison = await this.operation.lastEntry.comparison();
    const stamp = this.createStamper();
    const fresh = new Map(visited.map((scanned) => [scanned.name, scanned]));
    const { items } = treeOf(chain);
    const stampFor = ({ name }: Item, at: number): FileStamp => {
      const scanned = fresh.get(name);
      return scanned ? stamp(scanned) : (comparison?.stampFor(name, at) ?? noStamp);
    };
    meter.setCounts(countFiles(items));
    writeSnapshot(cache, chain, snapshotOf(items, stampFor));
  }

  /** An omitted or trimmed path and its folder get a stamp that never matches, so that the next scan looks at them again. */
  private createStamper(): (scanned: ScannedItem) => FileStamp {
    const leftOut = [...this.omissions.keys(), ...this.operation.cache.selection.trimmed];
    const incomplete = new Set(leftOut.flatMap((path) => [path, dirname(path)]));
    return (scanned) =>
      incomplete.size > 0 && incomplete.has(scanned.path)
        ? { changed: 0, inode: scanned.inode }
        : stampOf(scanned, this.began);
  }

  private async packWithPatches(
    draft: EntryDraft,
    scannedItems: readonly ScannedItem[],
    patches: Delta['patches'],
    write: WriteFrame,
  ): Promise<PackResult> {
    const { cache, call } = this.operation;
    const patchFiles = new PatchFiles(cache);
    const omit: OnOmission = (omission) => {
      if (patchFiles.has(omission.path)) throw new NeedsFullEntry();
      this.omitFrom(draft)(omission);
    };
    try {
      const packed = await this.pack(await patchFiles.substitute(scannedItems, patches, call.signal), write, omit);
      return { ...packed, items: packed.items.map((item) => patchFiles.itemFor(item)) };
    } finally {
      patchFiles.remove();
    }
  }

  private pack(scannedItems: Iterable<ScannedItem>, write: WriteFrame, omit: OnOmission): Promise<PackResult> {
    const { pool, call, meter, cache } = this.operation;
    const level = cache.settings.compression;
    return pack(scannedItems, { level, pool, signal: call.signal, write, omit, advance: meter.advance });
  }
}
