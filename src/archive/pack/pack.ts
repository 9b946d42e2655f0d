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
import { type PackedSegment, pieceLength, pieceRows, type ReadFailure, type SourcePiece } from './pack-segment.ts';
import { pathStatsOf } from './path-stats.ts';
import { type OnOmission, type SourceItem, sourceFrom, whyUnreadable } from './scan.ts';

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
  items: SourceItem[];
  /** The names of the sources that are not among the items. */
  dropped: Set<string>;
}

/** A file that changes while it is read is tried this many times, and then left out. */
const maxReadAttempts = 3;

/** Whether the sources fill more than one segment. It stops iterating as soon as they do. */
export function needsThreads(sources: Iterable<SourceItem>): boolean {
  let [count, bytes] = [0, 0];
  for (const { size } of sources) {
    count++;
    bytes += size;
    if (count > segmentItems || bytes > segmentBytes) return true;
  }
  return false;
}

/** Packs sources, as they come, into the segments of one tar stream. */
export async function pack(sources: Iterable<SourceItem>, options: PackOptions): Promise<PackResult> {
  const packer = new Packer(options);
  try {
    await packer.packAll(sources);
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
  private batch: SourcePiece[] = [];
  private batchBytes = 0;
  /** Settles when every segment handed out so far has been written. */
  private written: Promise<void> = Promise.resolve();
  private readonly failures = new Map<SourceItem, ReadFailure>();
  private pieceDigests: string[] = [];

  constructor(options: PackOptions) {
    this.options = options;
    this.tasks = new TaskGroup((options.pool.size + 2) * segmentBytes, options.signal);
  }

  async packAll(sources: Iterable<SourceItem>): Promise<void> {
    // A hard link waits until it is known that its file made it into the stream.
    const links: SourceItem[] = [];
    let seen = 0;
    for (const source of sources) {
      if (source.kind === 'hardlink') links.push(source);
      else if (!this.tryAdd(source)) await this.add(source);
      seen++;
      if (seen % 256 === 0) await yieldToEventLoop(this.tasks.signal);
    }
    for (let attempt = 1; attempt <= maxReadAttempts; attempt++) {
      await this.flush();
      await this.written;
      const failures = [...this.failures];
      this.failures.clear();
      for (const [source, { kind, reason }] of failures) {
        const rescanned = kind === 'changed' && attempt < maxReadAttempts ? statAgain(source) : undefined;
        if (rescanned) await this.add(rescanned);
        else this.drop(source, reason);
      }
    }
    for (const link of links) {
      if (this.packed.dropped.has(link.link)) this.drop(link, 'a hard link to a file that was left out');
      else await this.add(link);
    }
    await this.flush(true);
  }

  /** Adds the source to the current batch if it fits. Unlike `add`, this costs no promise for each file. */
  private tryAdd(source: SourceItem): boolean {
    const bytes = headerBound(source) + padded(source.size);
    const fits = this.batchBytes + bytes <= segmentBytes && this.batch.length < segmentItems;
    if (source.size > segmentBytes || (!fits && this.batch.length > 0)) return false;
    this.batch.push({ source, offset: 0 });
    this.batchBytes += bytes;
    return true;
  }

  private async add(source: SourceItem): Promise<void> {
    if (this.tryAdd(source)) return;
    this.options.pool.start();
    await this.flush();
    if (this.tryAdd(source)) return;
    try {
      // Once its header is out, a large file takes up its whole length in the stream, readable or not.
      accessSync(fsPath(source.path), constants.R_OK);
    } catch (error) {
      return this.drop(source, whyUnreadable(error));
    }
    for (let offset = 0; offset < source.size; offset += segmentBytes) {
      this.batch.push({ source, offset });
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

  private record(batch: SourcePiece[], segment: PackedSegment): void {
    const { segments, items } = this.packed;
    const end = endOf(segments);
    const { frame, rawLength, digest } = segment;
    if (rawLength > 0) segments.push({ ...end, length: frame.length, rawLength, digest });
    let files = 0;
    let bytes = 0;
    for (const [index, { source, offset }] of batch.entries()) {
      const failure = segment.failures.get(index);
      if (failure) this.failures.set(source, failure);
      if (offset === 0) {
        source.position = compact(end.position + (segment.starts[index] ?? 0));
        source.holes = 0;
        this.pieceDigests = [];
      }
      source.holes = compact(source.holes + segment.holes);
      this.pieceDigests.push(segment.digests[index] ?? '');
      const length = pieceLength({ size: source.size, offset });
      bytes += length;
      if (offset + length < source.size || this.failures.has(source)) continue;
      source.digest = fileDigest(this.pieceDigests);
      items.push(source);
      if (source.kind !== 'directory') files++;
    }
    this.options.advance(files, bytes);
  }

  private drop(source: SourceItem, reason: string): void {
    this.packed.dropped.add(source.name);
    this.options.omit({ path: source.path, reason });
  }
}

function statAgain({ name, path }: SourceItem): SourceItem | undefined {
  const stats = statIfExists(path);
  return stats && kindOf(stats) === 'file' ? sourceFrom(name, path, 'file', pathStatsOf(stats)) : undefined;
}
