/** The content of a stream's entry: segments of its bare bytes. A tar header would have to state the length first. */
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { decodeSegment } from '../unpack/unpack-segment.ts';
import { type Archive, rereadIfDamaged } from './archive.ts';
import { sha256 } from './digest.ts';
import type { Segment } from './entry-index.ts';
import { segmentBytes } from './limits.ts';
import { Codec, type CompressionLevel } from './zstd.ts';

export type Chunks = AsyncIterable<Uint8Array | string>;
export type WriteBytes = (bytes: Uint8Array) => Promise<void>;

/** The other end of a pipe may never move again. */
function unlessAborted<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abandon = (): void => reject(signal.reason);
    signal.addEventListener('abort', abandon);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abandon));
  });
}

/** Each piece is valid until the next is asked for. */
export async function* piecesOf(source: Chunks, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]();
  const piece = Buffer.allocUnsafeSlow(segmentBytes);
  let filled = 0;
  try {
    for (;;) {
      const next = await unlessAborted(async () => chunks.next(), signal);
      if (next.done) break;
      const chunk = typeof next.value === 'string' ? Buffer.from(next.value) : next.value;
      if (!(chunk instanceof Uint8Array)) throw new TypeError('the source gave something other than bytes or text');
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + segmentBytes - filled);
        piece.set(part, filled);
        at += part.length;
        filled = (filled + part.length) % segmentBytes;
        if (filled === 0) yield piece;
      }
    }
  } finally {
    chunks.return?.()?.catch?.(() => undefined);
  }
  // A signal for a whole pipeline ends the producer too, and its end of input may be heard first.
  await yieldToEventLoop(signal);
  if (filled > 0) yield piece.subarray(0, filled);
}

interface Terms {
  signal: AbortSignal;
  write: WriteBytes;
  advance(files: number, bytes: number): void;
}

export async function packStream(
  source: Chunks,
  level: CompressionLevel,
  { signal, write, advance }: Terms,
): Promise<Segment[]> {
  const codec = await Codec.load();
  const segments: Segment[] = [];
  let [offset, position] = [0, 0];
  for await (const piece of piecesOf(source, signal)) {
    const frame = codec.compress(piece, level);
    segments.push({ offset, length: frame.length, position, rawLength: piece.length, digest: sha256(frame) });
    offset += frame.length;
    position += piece.length;
    await write(frame);
    advance(0, piece.length);
    await yieldToEventLoop(signal);
  }
  return segments;
}

const framesAhead = 4;

/** Writes the segments in order, each only after its digest has held. `write` then owns the bytes. */
export async function unpackStream({ index, source }: Archive, { signal, write, advance }: Terms): Promise<void> {
  const codec = await Codec.load();
  const ended = new AbortController();
  const fetching = AbortSignal.any([signal, ended.signal]);
  const fetch = ({ offset, length }: Segment, afresh: boolean): Promise<Uint8Array> =>
    source.read(offset, length, afresh, fetching);
  const ahead: Promise<Uint8Array>[] = [];
  try {
    for (const [at, segment] of index.segments.entries()) {
      for (const later of index.segments.slice(at + ahead.length, at + framesAhead)) {
        const frame = fetch(later, false);
        frame.catch(() => undefined);
        ahead.push(frame);
      }
      const bytes = await rereadIfDamaged(async (afresh) => {
        const frame = (await (afresh ? fetch(segment, true) : ahead.shift())) as Uint8Array;
        return decodeSegment({ ...segment, frame }, codec);
      });
      await unlessAborted(() => write(bytes), signal);
      advance(0, segment.rawLength);
    }
  } finally {
    ended.abort();
    await Promise.allSettled(ahead);
  }
}
