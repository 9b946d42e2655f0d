import { TaskGroup, yieldToEventLoop } from '../../base/concurrency.ts';
import { fileDigest } from '../format/digest.ts';
import { segmentBytes, segmentItems } from '../format/limits.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { pieceLength, pieceRows, type ScannedPiece } from './pack-segment.ts';
import type { ScannedItem } from './scan.ts';

export interface HashOptions {
  pool: WorkerPool;
  signal: AbortSignal;
  /** A file's digest, where it is known without reading it. */
  knownDigest?: ((file: ScannedItem) => string | undefined) | undefined;
}

/** Sets the digest of each file. One that cannot be read, or changes meanwhile, is left with none. */
export async function hashFiles(files: Iterable<ScannedItem>, options: HashOptions): Promise<void> {
  const { pool, signal, knownDigest } = options;
  const tasks = new TaskGroup(pool.taskLimit, signal);
  const toHash: ScannedItem[] = [];
  const results: string[][] = [];
  let batch: ScannedPiece[] = [];
  let batchBytes = 0;
  const flush = async (): Promise<void> => {
    const pieces = batch;
    const at = results.length;
    results.push([]);
    batch = [];
    batchBytes = 0;
    await tasks.add(async () => {
      results[at] = await pool.run('hash', pieceRows(pieces), tasks.signal);
    });
  };
  for (const file of files) {
    file.digest = knownDigest?.(file) ?? '';
    if (file.digest !== '') continue;
    toHash.push(file);
    if (toHash.length % 512 === 0) await yieldToEventLoop(signal);
    const { size } = file;
    for (let offset = 0; offset === 0 || offset < size; offset += segmentBytes) {
      if (batchBytes >= segmentBytes || batch.length >= segmentItems) {
        pool.start();
        await flush();
      }
      batch.push({ scanned: file, offset });
      batchBytes += pieceLength({ size, offset });
    }
  }
  if (batch.length > 0) await flush();
  await tasks.finish();

  const digests = results.flat();
  let next = 0;
  for (const file of toHash) {
    const count = Math.max(1, Math.ceil(file.size / segmentBytes));
    const pieces = digests.slice(next, next + count);
    next += count;
    if (!pieces.includes('')) file.digest = fileDigest(pieces);
  }
}
