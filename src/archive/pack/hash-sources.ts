import { TaskGroup, yieldToEventLoop } from '../../base/concurrency.ts';
import { fileDigest } from '../format/digest.ts';
import { segmentBytes, segmentItems } from '../format/limits.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { pieceRows, type SourcePiece } from './pack-segment.ts';
import { pieceLength } from './read-piece.ts';
import type { SourceItem } from './scan.ts';

export interface HashOptions {
  pool: WorkerPool;
  signal: AbortSignal;
  /** A file's digest, where it is known without reading it. */
  knownDigest?: ((source: SourceItem) => string | undefined) | undefined;
}

/** Sets the digest of each file. One that cannot be read, or changes meanwhile, is left with none. */
export async function hashSources(
  sources: Iterable<SourceItem>,
  { pool, signal, knownDigest: recall }: HashOptions,
): Promise<void> {
  const crew = new TaskGroup(2 * pool.size + 2, signal);
  const unread: SourceItem[] = [];
  const results: string[][] = [];
  let batch: SourcePiece[] = [];
  let batchBytes = 0;
  const flush = async (): Promise<void> => {
    const pieces = batch;
    const at = results.push([]) - 1;
    batch = [];
    batchBytes = 0;
    await crew.add(async () => {
      results[at] = await pool.run('hash', pieceRows(pieces), crew.signal);
    });
  };
  for (const source of sources) {
    source.digest = recall?.(source) ?? '';
    if (source.digest !== '') continue;
    if (unread.push(source) % 512 === 0) await yieldToEventLoop(signal);
    const { size } = source;
    for (let offset = 0; offset === 0 || offset < size; offset += segmentBytes) {
      if (batchBytes >= segmentBytes || batch.length >= segmentItems) {
        pool.start();
        await flush();
      }
      batch.push({ source, offset });
      batchBytes += pieceLength({ size, offset });
    }
  }
  if (batch.length > 0) await flush();
  await crew.finish();

  const digests = results.flat();
  let next = 0;
  for (const source of unread) {
    const count = Math.max(1, Math.ceil(source.size / segmentBytes));
    const pieces = digests.slice(next, next + count);
    next += count;
    if (!pieces.includes('')) source.digest = fileDigest(pieces);
  }
}
