import { mapLimited } from '../../base/concurrency.ts';
import { decodeSegment } from '../unpack/unpack-segment.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type Archive, rereadIfDamaged } from './archive.ts';
import { fileDigest, pieceDigest } from './digest.ts';
import type { Segment } from './entry-index.ts';
import { BadEntry } from './errors.ts';
import { hasOwnBytes, type Item } from './item.ts';
import { overlap, segmentsOf } from './tree.ts';
import { Codec } from './zstd.ts';

/** Reads every segment and checks it, and every file in it, against the index. Nothing is written. */
export async function verifyArchive({ index, source }: Archive, pool: WorkerPool, signal: AbortSignal): Promise<void> {
  const files = index.items.filter(hasOwnBytes);
  const contents = new Map<Segment, Item[]>(index.segments.map((segment) => [segment, []]));
  for (const file of files) for (const segment of segmentsOf(file, index.segments)) contents.get(segment)?.push(file);
  if (index.segments.length > 2) pool.start();

  const digests = await mapLimited([...contents], pool.taskLimit, signal, ([segment, segmentFiles]) =>
    rereadIfDamaged(async (bypassCopies) => {
      const frame = await source.read(segment.offset, segment.length, bypassCopies);
      const ranges = segmentFiles.map((file) => overlap(file, segment));
      return pool.run('check', { frame, digest: segment.digest, rawLength: segment.rawLength, ranges }, signal);
    }),
  );
  const pieces = new Map<Item, string[]>(files.map((file) => [file, []]));
  for (const [at, segmentFiles] of [...contents.values()].entries()) {
    for (const [piece, file] of segmentFiles.entries()) pieces.get(file)?.push(digests[at]?.[piece] ?? '');
  }
  const emptyDigest = pieceDigest(new Uint8Array());
  for (const [file, found] of pieces) {
    if (file.digest === (file.size === 0 ? emptyDigest : fileDigest(found))) continue;
    throw new BadEntry(`${JSON.stringify(file.name.slice(0, 200))} does not match its digest`);
  }
}

/** Reads one file into memory, from checked segments of the entry that holds its bytes. */
export async function readItem(file: Item, { index, source }: Archive): Promise<Buffer> {
  const codec = await Codec.load();
  const bytes = Buffer.alloc(file.size);
  for (const segment of segmentsOf(file, index.segments)) {
    const content = await rereadIfDamaged(async (bypassCopies) => {
      const frame = await source.read(segment.offset, segment.length, bypassCopies);
      return decodeSegment({ ...segment, frame }, codec);
    });
    const { start, length, offset } = overlap(file, segment);
    bytes.set(content.subarray(start, start + length), offset);
  }
  return bytes;
}
