/** Works out the patches of a delta's large files, and keeps those that pay. */
import { mapLimited, yieldToEventLoop } from '../../base/concurrency.ts';
import { transferBytes } from '../../base/machine.ts';
import type { Archive } from '../format/archive.ts';
import type { Segment } from '../format/entry-index.ts';
import type { Item } from '../format/item.ts';
import { segmentBytes } from '../format/limits.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { StagingArea } from '../unpack/staging.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { BaseCopy } from './base-copy.ts';
import { BlockTable } from './block-table.ts';
import { contentBytes, probe } from './choose-segments.ts';
import { type Extent, type Patch, totalLength } from './extents.ts';
import { Matcher, minMatchBytes } from './match.ts';
import { readPieces } from './read-pieces.ts';
import { Samples } from './samples.ts';

/** A restore fetches a patch on top of the file's old version, so this bounds how much slower it gets. */
const maxOwnShare = 1 / 5;

/** Each extent costs a restore one write, and many small writes take longer than a few large ones. */
const bytesPerExtent = 16 * 1024;

/** As in a restore, no more frames than this are in memory at once. */
const maxFramesAhead = 4;

export interface PatchSearch {
  /** The large files that differ from the base's. */
  files: readonly ScannedItem[];
  /** The base's large files that were changed or removed, and their segments as `segmentsByFile` gives them. */
  replaced: readonly Item[];
  groups: readonly Segment[][];
  base: Archive;
  /** How many extents the patches may have in all. */
  maxExtents: number;
  area: StagingArea;
  pool: WorkerPool;
  signal: AbortSignal;
}

/** Gives the patches by the names of their files. */
export async function findPatches(search: PatchSearch): Promise<Map<string, Patch>> {
  const { files, replaced, groups, base, area, pool, signal } = search;
  const patches = new Map<string, Patch>();
  // The job may be using the disk too, so half of the room is left to it.
  if (contentBytes(groups.flat()) > area.freeBytes() / 2) return patches;
  const concurrency = Math.max(1, Math.min(maxFramesAhead, Math.floor(transferBytes() / segmentBytes)));
  const copy = new BaseCopy(base, area, pool);
  try {
    const segments = await probe(groups, { copy, samples: new Samples(files), concurrency, signal });
    if (segments.length === 0) return patches;
    await mapLimited(segments, concurrency, signal, (segment) => copy.fetch(segment, signal));
    await pool.freeIdleMemory();
    const table = await tableOf(segments, copy, signal);

    const positions = new Map(replaced.map(({ name, position }) => [name, position]));
    let extentsLeft = search.maxExtents;
    for (const file of files) {
      const matcher = new Matcher(copy, table, positions.get(file.name) ?? 0);
      const patch = await patchIfItPays(file, matcher, extentsLeft, signal);
      if (!patch) continue;
      patches.set(file.name, patch);
      extentsLeft -= patch.extents.length;
    }
    return patches;
  } finally {
    copy.close();
  }
}

async function tableOf(segments: readonly Segment[], copy: BaseCopy, signal: AbortSignal): Promise<BlockTable> {
  // Even the shortest match then covers a few blocks.
  const table = new BlockTable(contentBytes(segments), minMatchBytes / 4);
  for (const segment of segments) {
    table.add(copy.read(segment), segment.position);
    await yieldToEventLoop(signal);
  }
  return table;
}

async function patchIfItPays(
  file: ScannedItem,
  matcher: Matcher,
  extentsLeft: number,
  signal: AbortSignal,
): Promise<Patch | undefined> {
  const maxExtents = Math.min(extentsLeft, file.size / bytesPerExtent);
  const extents: Extent[] = [];
  let ownBytes = 0;
  const digest = await readPieces(file, signal, (piece, offset) => {
    const found = matcher.extentsOf(piece, offset);
    for (const extent of found) extents.push(extent);
    ownBytes += totalLength(found, 'own');
    return ownBytes > file.size * maxOwnShare || extents.length > maxExtents ? 'stop' : 'go-on';
  });
  if (digest === undefined) return undefined;
  // Holes cost next to nothing in a whole file either, so they do not count in the patch's favour.
  const denseBytes = file.size - totalLength(extents, 'zeros');
  return ownBytes < denseBytes * maxOwnShare ? { extents, digest } : undefined;
}
