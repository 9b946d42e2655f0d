import { setTimeout as sleep } from 'node:timers/promises';
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { freeBuffer } from '../../base/memory.ts';
import { fileDigest, pieceDigest } from '../format/digest.ts';
import { segmentBytes } from '../format/limits.ts';
import { pieceLength, pieceRows, readPiece, timeUntilTick } from '../pack/pack-segment.ts';
import type { ScannedItem } from '../pack/scan.ts';

/**
 * Shows each piece of a file to `visit`, and gives the digest of the very bytes that it showed. Gives nothing if the
 * file cannot be read as it was scanned, or if `visit` says to stop.
 */
export async function readPieces(
  scanned: ScannedItem,
  signal: AbortSignal,
  visit: (piece: Buffer, offset: number) => 'go-on' | 'stop',
): Promise<string | undefined> {
  const wait = timeUntilTick(pieceRows([{ scanned, offset: 0 }]));
  // A timer may fire a millisecond early.
  if (wait > 0) await sleep(wait + 1);
  const buffer = Buffer.allocUnsafeSlow(Math.min(scanned.size, segmentBytes));
  const digests: string[] = [];
  try {
    for (let offset = 0; offset < scanned.size; offset += segmentBytes) {
      const failure = readPiece({ ...scanned, offset }, buffer, 0);
      if (failure) return undefined;
      const piece = buffer.subarray(0, pieceLength({ size: scanned.size, offset }));
      if (visit(piece, offset) === 'stop') return undefined;
      digests.push(pieceDigest(piece));
      await yieldToEventLoop(signal);
    }
    return fileDigest(digests);
  } finally {
    freeBuffer(buffer);
  }
}
