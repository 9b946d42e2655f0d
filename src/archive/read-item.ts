import { type Archive, withSecondReading } from './archive.ts';
import type { Item } from './item.ts';
import { overlap, segmentsOf } from './tree.ts';
import { contentOf } from './unpack-segment.ts';
import { Codec } from './zstd.ts';

/** One file's bytes, verified, in memory. `archive` is the entry that holds them. */
export async function readItem(file: Item, { index, source }: Archive): Promise<Buffer> {
  const codec = await Codec.load();
  const bytes = Buffer.alloc(file.size);
  for (const segment of segmentsOf(file, index.segments)) {
    const content = await withSecondReading(async (afresh) => {
      const frame = await source.read(segment.offset, segment.length, afresh);
      return contentOf({ ...segment, frame }, codec);
    });
    const { start, length, offset } = overlap(file, segment);
    bytes.set(content.subarray(start, start + length), offset);
  }
  return bytes;
}
