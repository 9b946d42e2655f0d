import { accessSync, constants } from 'node:fs';
import { TaskGroup, yieldToEventLoop } from '../../base/concurrency.ts';
import { compact } from '../../base/memory.ts';
import { fsPath } from '../../base/raw-names.ts';
import { kindOf, statIfExists } from '../../paths/stat.ts';
import { fileDigest } from '../format/digest.ts';
import { endOf, type Segment } from '../format/entry-index.ts';
import { segmentBytes, segmentItems } from '../format/limits.ts';
import { headerBound, padded } from '../format/tar.ts';
import type { CompressionLevel } from '../format/zstd.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type PackedSegment, pieceLength, pieceRows, type ReadFailure, type ScannedPiece } from './pack-segment.ts';
import { pathStatsOf } from './path-stats.ts';
import { type OnOmission, type ScannedItem, scannedItemFrom, whyUnreadable } from './scan.ts';

export interface PackOptions {
  level: CompressionLevel;
  pool: WorkerPool;
  signal: AbortSignal;
  /** Takes each frame in order. Packing waits for it, which is what bounds memory, and then reuses the frame. */
  write(frame: Uint8Array): Promise<void>;
  omit: OnOmission;
  advance(files: number, bytes: number): void;
}

export interface PackResult {
  segments: Segment[];
  items: ScannedItem[];
  /** The names of the scanned items that are not among the items. */
  dropped: Set<string>;
}

/** A file that changes while it is read is tried this many times, and then left out. */
const maxReadAttempts = 3;

/** Whether the items fill more than one segment. It stops iterating as soon as they do. */
export function needsThreads(scannedItems: Iterable<ScannedItem>): boolean {
  let [count, bytes] = [0, 0];
  for (const { size } of scannedItems) {
    count++;
    bytes += size;
    if (count > segmentItems || bytes > segmentBytes) return true;
  }
  return false;
}

/** Packs items, as they come, into the segments of one tar stream. */
export async function pack(scannedItems: Iterable<ScannedItem>, options: PackOptions): Promise<PackResult> {
  const packer = new Packer(options);
  try {
    await packer.packAll(scannedItems);
  } catch (error) {
    packer.tasks.stop(error);
  }
  await packer.tasks.finish();
  await options.pool.freeIdleMemory();
  return packer.packed;
}

class Packer {
  readonly packed: PackResult = { segments: [], items: [], dropped: new Set() };
  readonly tasks: TaskGroup;
  private readonly options: PackOptions;
  private batch: ScannedPiece[] = [];
  private batchBytes = 0;
  /** Settles when every segment handed out so far has been written. */
  private written: Promise<void> = Promise.resolve();
  private readonly failures = new Map<ScannedItem, ReadFailure>();
  private pieceDigests: string[] = [];

  constructor(options: PackOptions) {
    this.options = options;
    this.tasks = new TaskGroup((options.pool.size + 2) * segmentBytes, options.signal);
  }

  async packAll(scannedItems: Iterable<ScannedItem>): Promise<void> {
    // A hard link waits until it is known that its file made it into the stream.
    const links: ScannedItem[] = [];
    let seen = 0;
    for (const scanned of scannedItems) {
      if (scanned.kind === 'hardlink') links.push(scanned);
      else if (!this.tryAdd(scanned)) await this.add(scanned);
      seen++;
      if (seen % 256 === 0) await yieldToEventLoop(this.tasks.signal);
    }
    for (let attempt = 1; attempt <= maxReadAttempts; attempt++) {
      await this.flush();
      await this.written;
      const failures = [...this.failures];
      this.failures.clear();
      for (const [scanned, { kind, reason }] of failures) {
        const rescanned = kind === 'changed' && attempt < maxReadAttempts ? statAgain(scanned) : undefined;
        if (rescanned) await this.add(rescanned);
        else this.drop(scanned, reason);
      }
    }
    for (const link of links) {
      if (this.packed.dropped.has(link.link)) this.drop(link, 'a hard link to a file that was left out');
      else await this.add(link);
    }
    await this.flush(true);
  }

  /** Adds the item to the current batch if it fits. Unlike `add`, this costs no promise for each file. */
  private tryAdd(scanned: ScannedItem): boolean {
    const bytes = headerBound(scanned) + padded(scanned.size);
    const fits = this.batchBytes + bytes <= segmentBytes && this.batch.length < segmentItems;
    if (scanned.size > segmentBytes || (!fits && this.batch.length > 0)) return false;
    this.batch.push({ scanned, offset: 0 });
    this.batchBytes += bytes;
    return true;
  }

  private async add(scanned: ScannedItem): Promise<void> {
    if (this.tryAdd(scanned)) return;
    this.options.pool.start();
    await this.flush();
    if (this.tryAdd(scanned)) return;
    try {
      // Once its header is out, a large file takes up its whole length in the stream, readable or not.
      accessSync(fsPath(scanned.path), constants.R_OK);
    } catch (error) {
      return this.drop(scanned, whyUnreadable(error));
    }
    for (let offset = 0; offset < scanned.size; offset += segmentBytes) {
      this.batch.push({ scanned, offset });
      await this.flush();
    }
  }

  private async flush(last = false): Promise<void> {
    const batch = this.batch;
    if (batch.length === 0 && !last) return;
    // A segment of small files takes less memory, and longer to scan, so up to twice as many may be under way.
    const weight = this.batch.length === segmentItems ? Math.max(this.batchBytes, segmentBytes / 2) : segmentBytes;
    this.batch = [];
    this.batchBytes = 0;
    const { pool, level, write } = this.options;
    await this.tasks.add(() => {
      const earlier = this.written;
      const packing = pool.run('pack', { rows: pieceRows(batch), level, last }, this.tasks.signal);
      this.written = packing.then(async (segment) => {
        await earlier;
        this.record(batch, segment);
        if (segment.rawLength > 0) await write(segment.frame);
        pool.releaseFrame(segment.frame);
      });
      return this.written;
    }, weight);
  }

  private record(batch: ScannedPiece[], segment: PackedSegment): void {
    const { segments, items } = this.packed;
    const end = endOf(segments);
    const { frame, rawLength, digest } = segment;
    if (rawLength > 0) segments.push({ ...end, length: frame.length, rawLength, digest });
    let files = 0;
    let bytes = 0;
    for (const [index, { scanned, offset }] of batch.entries()) {
      const failure = segment.failures.get(index);
      if (failure) this.failures.set(scanned, failure);
      if (offset === 0) {
        scanned.position = compact(end.position + (segment.starts[index] ?? 0));
        scanned.holes = 0;
        this.pieceDigests = [];
      }
      scanned.holes = compact(scanned.holes + segment.holes);
      this.pieceDigests.push(segment.digests[index] ?? '');
      const length = pieceLength({ size: scanned.size, offset });
      bytes += length;
      if (offset + length < scanned.size || this.failures.has(scanned)) continue;
      scanned.digest = fileDigest(this.pieceDigests);
      items.push(scanned);
      if (scanned.kind !== 'directory') files++;
    }
    this.options.advance(files, bytes);
  }

  private drop(scanned: ScannedItem, reason: string): void {
    this.packed.dropped.add(scanned.name);
    this.options.omit({ path: scanned.path, reason });
  }
}

function statAgain({ name, path }: ScannedItem): ScannedItem | undefined {
  const stats = statIfExists(path);
  return stats && kindOf(stats) === 'file' ? scannedItemFrom(name, path, 'file', pathStatsOf(stats)) : undefined;
}
