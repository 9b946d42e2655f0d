import { isDeepStrictEqual } from 'node:util';
import type { Item } from '../../archive/format/item.ts';
import { type Footer, readFooter, readTrailer, type Trailer } from '../../archive/format/trailer.ts';
import { treeOf } from '../../archive/format/tree.ts';
import { checkSnapshot, isRootReplaced, SnapshotComparison } from '../../archive/snapshot/comparison.ts';
import type { WorkerPool } from '../../archive/workers/pool.ts';
import { lazily } from '../../base/concurrency.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Chain } from './chain.ts';
import { readLabel } from './entry.ts';
import { readSnapshot } from './snapshot-file.ts';

/** What a cache's snapshot tells. Each answer is worked out when it is first asked for, and once. */
export interface LocalSnapshot {
  /** Of the entry that this machine last restored or saved at these paths. */
  address(): Address | undefined;
  /** Of the full entry under that. */
  baseAddress(): Address | undefined;
  chain(): Promise<Chain>;
  items(): Promise<Item[]>;
  /** Spares fetching an index. */
  trailerFor(footer: Footer): Promise<Trailer | undefined>;
  /** How much of the tree is still there, if any. */
  comparison(): Promise<SnapshotComparison | undefined>;
}

export function localSnapshotOf(cache: Cache, pool: WorkerPool, signal: AbortSignal): LocalSnapshot {
  const file = lazily(() => readSnapshot(cache));
  const layers = lazily(() =>
    (file()?.layers ?? []).map(({ address, trailer }) => ({
      address,
      bytes: trailer,
      decoded: lazily(() => readTrailer(trailer)),
    })),
  );
  const chain = lazily(async () => {
    const decoded = layers().map(async ({ address, decoded }) => {
      const trailer = await decoded();
      return { ...trailer, address, label: readLabel(trailer.index.label) };
    });
    return (await Promise.all(decoded)) as Chain;
  });
  const items = lazily(async () => treeOf(await chain()).items);
  const { selection, settings } = cache;
  return {
    address: () => layers().at(-1)?.address,
    baseAddress: () => layers()[0]?.address,
    chain,
    items,
    trailerFor: async (footer) =>
      layers()
        .find(({ bytes }) => isDeepStrictEqual(readFooter(bytes), footer))
        ?.decoded(),
    comparison: lazily(async () => {
      const snapshot = file()?.snapshot;
      if (!snapshot || settings.rehash || isRootReplaced(snapshot, selection)) return undefined;
      // Threads do the first while this one does the second.
      const [found, decoded] = await Promise.all([checkSnapshot(snapshot, selection, pool, signal), items()]);
      return new SnapshotComparison(decoded, snapshot, found, selection.anchors);
    }),
  };
}
