import { writeFileSync } from 'node:fs';
import { pieceDigest, sha256 } from '../../src/archive/format/digest.ts';
import type { EntryIndex } from '../../src/archive/format/entry-index.ts';
import type { Item } from '../../src/archive/format/item.ts';
import { writeTrailer } from '../../src/archive/format/trailer.ts';
import { Codec } from '../../src/archive/format/zstd.ts';
import { entryFiles, Machine, type Site } from './machine.ts';

export type Forged = Partial<Item> & { name: string; content?: string };

/** An entry whose digests all hold and whose index says whatever it is told to. */
export async function forge(members: Forged[], alter?: (index: EntryIndex) => void): Promise<Buffer> {
  const blocks: Buffer[] = [];
  const items = members.map(({ content = '', ...member }): Item => {
    const position = 512 * blocks.length;
    blocks.push(Buffer.from(content.padEnd(512, '\0')));
    const file = { size: content.length, digest: pieceDigest(Buffer.from(content)), position, holes: 0 };
    return { kind: 'file', mode: 0o755, seconds: 1e9, nanos: 0, link: '', ...file, ...member };
  });
  const stream = Buffer.concat(blocks);
  const frame = (await Codec.load()).compress(stream, 1);
  const segment = { offset: 0, length: frame.length, position: 0, rawLength: stream.length, digest: sha256(frame) };
  const index = { label: { key: 'k', keyParts: [], paths: [] }, segments: [segment], items, removed: [] };
  alter?.(index);
  return Buffer.concat([frame, (await writeTrailer(index)).bytes]);
}

/** Makes these bytes the one entry under the key `k` for `path`, which has to cover `out/seed`. */
export async function plant(site: Site & { store: string }, path: string[], bytes: Uint8Array): Promise<void> {
  if (entryFiles(site.store).length === 0) await new Machine(site, { path }).write({ 'out/seed': 'x' }).save();
  writeFileSync(entryFiles(site.store)[0], bytes);
}
