/** The content of an entry that `put` stores. Its segments hold bare bytes, as a tar header needs the length first. */
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { decodeSegment } from '../unpack/unpack-segment.ts';
import { type Archive, rereadIfDamaged } from './archive.ts';
import { sha256 } from './digest.ts';
import { endOf, type Segment } from './entry-index.ts';
import { segmentBytes } from './limits.ts';
import { Codec, type CompressionLevel } from './zstd.ts';

export type Chunks = AsyncIterable<Uint8Array | string>;
export type WriteBytes = (bytes: Uint8Array) => Promise<void>;

/** Stops waiting for `work` on abort, because the other end of a pipe may never move again. */
function unlessAborted<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const onAbort = (): void => reject(signal.reason);
    signal.addEventListener('abort', onAbort);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort));
  });
}

/** Cuts the input into pieces of `segmentBytes`. They share one buffer, so each overwrites the one before. */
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
  // A signal sent to a whole pipeline also ends the producer, and its end of input may arrive before the signal does.
  await yieldToEventLoop(signal);
  if (filled > 0) yield piece.subarray(0, filled);
}

interface StreamOptions {
  signal: AbortSignal;
  write: WriteBytes;
  advance(files: number, bytes: number): void;
}

export async function packStream(source: Chunks, level: CompressionLevel, options: StreamOptions): Promise<Segment[]> {
  const { signal, write, advance } = options;
  const codec = await Codec.load();
  const segments: Segment[] = [];
  for await (const piece of piecesOf(source, signal)) {
    const frame = codec.compress(piece, level);
    const { offset, position } = endOf(segments);
    segments.push({ offset, length: frame.length, position, rawLength: piece.length, digest: sha256(frame) });
    await write(frame);
    advance(0, piece.length);
    await yieldToEventLoop(signal);
  }
  return segments;
}

const framesAhead = 4;

/** Writes the segments in order, each only after its digest is checked. `write` then owns the bytes. */
export async function unpackStream({ index, source }: Archive, options: StreamOptions): Promise<void> {
  const { signal, write, advance } = options;
  const codec = await Codec.load();
  const ended = new AbortController();
  const fetching = AbortSignal.any([signal, ended.signal]);
  const fetch = ({ offset, length }: Segment, bypassCopies: boolean): Promise<Uint8Array> =>
    source.read(offset, length, bypassCopies, fetching);
  const ahead: Promise<Uint8Array>[] = [];
  try {
    for (const [at, segment] of index.segments.entries()) {
      for (const later of index.segments.slice(at + ahead.length, at + framesAhead)) {
        const frame = fetch(later, false);
        frame.catch(() => undefined);
        ahead.push(frame);
      }
      const bytes = await rereadIfDamaged(async (bypassCopies) => {
        const frame = (await (bypassCopies ? fetch(segment, true) : ahead.shift())) as Uint8Array;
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
