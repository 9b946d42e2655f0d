/** Writes each kind of entry, and leaves a snapshot of the tree that it holds. */
import { dirname } from 'node:path';
import type { Current } from '../archive/changes.ts';
import { type Evidence, evidenceOf, noEvidence } from '../archive/evidence.ts';
import { countFiles, type Item, pathOf } from '../archive/item.ts';
import { type Packed, pack } from '../archive/pack.ts';
import { type Omit, type Source, sourceFrom } from '../archive/scan.ts';
import { snapshotOf } from '../archive/snapshot.ts';
import { treeOf } from '../archive/tree.ts';
import { inspect, kindOf } from '../paths/walk.ts';
import type { Omission } from '../report/report.ts';
import { type Chain, topOf, withoutAlias } from './chain.ts';
import type { Delta } from './difference.ts';
import type { Operation } from './operation.ts';
import { type Draft, publish } from './publish.ts';
import { writeSnapshot } from './snapshot-file.ts';

export class Writer {
  /** By path, as a second scan meets the same ones again. */
  readonly omissions = new Map<string, Omission>();
  readonly omit: Omit = (omission) => void this.omissions.set(omission.path, omission);
  private readonly operation: Operation;
  /** No item was looked at before this. */
  private readonly began = Date.now();

  constructor(operation: Operation) {
    this.operation = operation;
  }

  async full(draft: Draft, sources: Iterable<Source>): Promise<Chain> {
    const { cache, figures, warnings } = this.operation;
    let items: Source[] = [];
    const layer = await publish(this.operation, draft, undefined, async (write) => {
      const packed = await this.pack(sources, write);
      items = packed.items;
      if (items.every(({ kind }) => kind === 'directory')) throw new Error('none of the files could be read');
      return { segments: packed.segments, items, removed: [] };
    });
    for (const { kind, path, link } of items.length > 100 ? [] : items) {
      if (kind !== 'symlink' || !cache.selection.at(path, false).named) continue;
      warnings.push(`${path} is a link, so only the link was saved. To save what it leads to, put ${link} in "path".`);
    }
    // A file that had to be read again was counted twice.
    Object.assign(figures, countFiles(items));
    const seen = this.witness();
    writeSnapshot(
      cache,
      [layer],
      snapshotOf(items, (item) => seen(item as Source)),
    );
    return [layer];
  }

  async delta(draft: Draft, start: Chain, current: Current, changes: Delta): Promise<Chain> {
    const { changed, retimed, removed, base = start[0] } = changes;
    let packed: Source[] = [];
    const layer = await publish(this.operation, draft, base, async (write) => {
      const sources = changed.map((item) => this.sourceOf(item));
      const { segments, items, dropped } = await this.pack(sources, write);
      packed = items;
      // What could not be read must not come back as it once was, nor leave a hard link without its file.
      const orphans =
        dropped.size === 0
          ? []
          : [...current.visited, ...current.unvisited].filter(
              ({ kind, link }) => kind === 'hardlink' && dropped.has(link),
            );
      return {
        segments,
        items: [...items, ...retimed],
        removed: [...removed, ...dropped, ...orphans.map(({ name }) => name)],
      };
    });
    await this.operation.markUsed([base]);
    // A snapshot that still vouches for most of a large tree serves nearly as well as a new one, which takes time.
    const { visited, unvisited } = current;
    if (unvisited.length > Math.max(1000, 4 * visited.length) && this.omissions.size === 0) {
      Object.assign(this.operation.figures, countFiles([...visited, ...unvisited]));
    } else await this.remember([base, layer], [...visited, ...packed]);
    return [base, layer];
  }

  /** Gives the content of `chain` another name. With `current`, that becomes the entry that this machine holds. */
  async alias(draft: Draft, chain: Chain, current?: Current): Promise<Chain> {
    const content = withoutAlias(chain);
    const layer = await publish(this.operation, draft, topOf(content), async () => ({
      segments: [],
      items: [],
      removed: [],
    }));
    await this.operation.markUsed(content);
    if (current) await this.remember([...content, layer], current.visited);
    return [...content, layer];
  }

  private async remember(chain: Chain, visited: readonly Source[]): Promise<void> {
    const { cache, figures } = this.operation;
    const comparison = await this.operation.recollection.comparison();
    const seen = this.witness();
    const fresh = new Map(visited.map((source) => [source.name, source]));
    const { items } = treeOf(chain);
    const evidenceFor = ({ name }: Item, at: number): Evidence => {
      const source = fresh.get(name);
      return source ? seen(source) : (comparison?.evidenceFor(name, at) ?? noEvidence);
    };
    Object.assign(figures, countFiles(items));
    writeSnapshot(cache, chain, snapshotOf(items, evidenceFor));
  }

  /** A folder that holds more than the entry says has to be listed next time. */
  private witness(): (source: Source) => Evidence {
    const incomplete = new Set([...this.omissions.keys()].flatMap((path) => [path, dirname(path)]));
    return (source) =>
      incomplete.size > 0 && incomplete.has(source.path)
        ? { changed: 0, inode: source.inode }
        : evidenceOf(source, this.began);
  }

  /** An item of the last delta, which the scan passed over, has to be packed again for this one. */
  private sourceOf(item: Item): Source {
    if ('path' in item) return item as Source;
    const path = pathOf(item.name, this.operation.cache.selection.anchors);
    const stats = inspect(path);
    // Without a ctime and an inode, the reading of a file fails, and the file is left out.
    if (!stats || kindOf(stats) !== item.kind) return { ...item, path, changed: 0, inode: 0 };
    return { ...sourceFrom(item.name, path, item.kind, stats), link: item.link };
  }

  private pack(sources: Iterable<Source>, write: (frame: Uint8Array) => Promise<void>): Promise<Packed> {
    const { pool, call, advance, cache } = this.operation;
    return pack(sources, {
      level: cache.settings.compression,
      pool,
      signal: call.signal,
      write,
      omit: this.omit,
      advance,
    });
  }
}
