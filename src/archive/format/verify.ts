import { mapLimited } from '../../base/concurrency.ts';
import { decodeSegment } from '../unpack/unpack-segment.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type Archive, rereadIfDamaged } from './archive.ts';
import { fileDigest, pieceDigest } from './digest.ts';
import type { Segment } from './entry-index.ts';
import { BadEntry } from './errors.ts';
import { type Item, inBase } from './item.ts';
import { overlap, segmentsOf } from './tree.ts';
import { Codec } from './zstd.ts';

/** Reads every segment and checks it, and every file in it, against the index. Nothing is written. */
export async function verifyArchive({ index, source }: Archive, pool: WorkerPool, signal: AbortSignal): Promise<void> {
  const files = index.items.filter((item) => item.kind === 'file' && item.position !== inBase);
  const contents = new Map<Segment, Item[]>(index.segments.map((segment) => [segment, []]));
  for (const file of files) for (const segment of segmentsOf(file, index.segments)) contents.get(segment)?.push(file);
  if (index.segments.length > 2) pool.start();

  const digests = await mapLimited([...contents], 2 * pool.size + 2, signal, ([segment, held]) =>
    rereadIfDamaged(async (afresh) => {
      const frame = await source.read(segment.offset, segment.length, afresh);
      const ranges = held.map((file) => overlap(file, segment));
      return pool.run('check', { frame, digest: segment.digest, rawLength: segment.rawLength, ranges }, signal);
    }),
  );
  const pieces = new Map<Item, string[]>(files.map((file) => [file, []]));
  for (const [at, held] of [...contents.values()].entries()) {
    for (const [number, file] of held.entries()) pieces.get(file)?.push(digests[at]?.[number] ?? '');
  }
  const ofNothing = pieceDigest(new Uint8Array());
  for (const [file, found] of pieces) {
    if (file.digest === (file.size === 0 ? ofNothing : fileDigest(found))) continue;
    throw new BadEntry(`${JSON.stringify(file.name.slice(0, 200))} does not match its digest`);
  }
}

/** One file's bytes, verified, in memory. `archive` is the entry that holds them. */
export async function readItem(file: Item, { index, source }: Archive): Promise<Buffer> {
  const codec = await Codec.load();
  const bytes = Buffer.alloc(file.size);
  for (const segment of segmentsOf(file, index.segments)) {
    const content = await rereadIfDamaged(async (afresh) => {
      const frame = await source.read(segment.offset, segment.length, afresh);
      return decodeSegment({ ...segment, frame }, codec);
    });
    const { start, length, offset } = overlap(file, segment);
    bytes.set(content.subarray(start, start + length), offset);
  }
  return bytes;
}
