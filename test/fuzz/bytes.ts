import fc from 'fast-check';
import { sha256 } from '../../src/archive/format/digest.ts';
import { footerBytes } from '../../src/archive/format/trailer.ts';

/** Favours the values at which a length, a count or a name changes its meaning. */
const telling = fc.oneof(fc.constantFrom(0, 1, 0x2e, 0x2f, 0x7e, 0x7f, 0x80, 0xff), fc.nat(255));

const edit = fc.record({
  at: fc.noBias(fc.nat(99_999)),
  removed: fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: fc.nat(600) }),
  added: fc.array(telling, { minLength: 1, maxLength: 4 }),
});

/** A few overwrites, insertions and cuts anywhere in `bytes`. */
export function mutationsOf(bytes: Uint8Array): fc.Arbitrary<Buffer> {
  return fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) =>
    edits.reduce((last: Buffer, { at, added, removed = added.length }) => {
      const start = Math.floor((at / 100_000) * last.length);
      return Buffer.concat([last.subarray(0, start), Buffer.from(added), last.subarray(start + removed)]);
    }, Buffer.from(bytes)),
  );
}

/** An entry around any bytes as its compressed index, with a footer that vouches for them, as docs/reference/format.md has it. */
export function seal(segments: Uint8Array, compressedIndex: Uint8Array, indexLength: number): Buffer {
  const header = Buffer.alloc(8);
  const footer = Buffer.alloc(footerBytes);
  for (const frame of [header, footer]) frame.writeUInt32LE(0x184d2a5b, 0);
  header.writeUInt32LE(compressedIndex.length, 4);
  footer.writeUInt32LE(footerBytes - 8, 4);
  footer.write('pitlane', 8);
  footer.writeUInt32LE(1, 16);
  footer.writeUInt32LE(compressedIndex.length, 20);
  footer.writeUInt32LE(indexLength, 24);
  footer.write(sha256(compressedIndex), 28, 'hex');
  return Buffer.concat([segments, header, compressedIndex, footer]);
}

/** A zstd frame of four bytes for each 128 KiB of zeros, which says that it holds `stated` bytes. */
export function bomb(length: number, stated = length): Buffer {
  const blocks = length / 2 ** 17;
  const frame = Buffer.alloc(10 + 4 * blocks);
  frame.writeUInt32LE(0xfd2fb528, 0);
  frame.set([0b1000_0000, 7 << 3], 4);
  frame.writeUInt32LE(stated, 6);
  for (let at = 0; at < blocks; at++) frame.writeUIntLE(2 ** 20 + 2 + Number(at === blocks - 1), 10 + 4 * at, 3);
  return frame;
}
