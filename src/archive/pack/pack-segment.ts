import { pieceDigest, sha256 } from '../format/digest.ts';
import { itemKinds } from '../format/item.ts';
import { maxSegmentBytes, segmentBytes } from '../format/limits.ts';
import { padded, type TarMember, tarBlock, writeHeader } from '../format/tar.ts';
import type { Codec, CompressionLevel } from '../format/zstd.ts';
import { denseRanges } from '../unpack/unpack-segment.ts';
import { fromRows, type Rows, toRows } from '../workers/rows.ts';
import { type FilePiece, pieceLength, readPiece, waitForClockTick } from './read-piece.ts';

export interface SourcePiece {
  source: TarMember & Omit<FilePiece, 'offset'>;
  offset: number;
}

export function pieceRows(parts: readonly SourcePiece[]): Rows {
  return toRows(parts, ({ source, offset }, texts, numbers) => {
    texts.push(source.name, source.link, source.path);
    numbers.push(
      itemKinds.indexOf(source.kind),
      source.mode,
      source.seconds,
      source.size,
      source.changed,
      source.inode,
      offset,
    );
  });
}

function partsFrom(rows: Rows): (TarMember & FilePiece)[] {
  return fromRows(rows, (text, number) => ({
    name: text(),
    link: text(),
    path: text(),
    kind: itemKinds[number()] as TarMember['kind'],
    mode: number(),
    seconds: number(),
    size: number(),
    changed: number(),
    inode: number(),
    offset: number(),
  }));
}

export interface PackTask {
  rows: Rows;
  level: CompressionLevel;
  /** Whether the tar stream ends here. */
  last: boolean;
}

export interface PackedSegment {
  frame: Uint8Array;
  digest: string;
  rawLength: number;
  /** For each part: where its bytes start in the segment, and their digest. */
  starts: number[];
  digests: string[];
  /** Why a part could not be read, by its number. */
  failures: Map<number, string>;
  /** A piece of a large file has its segment to itself, so one figure serves. */
  holes: number;
}

let scratch: Buffer | undefined;

/** One buffer for each thread: fresh memory costs a page fault for every 4 KiB. */
function scratchBuffer(): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(maxSegmentBytes);
  return scratch;
}

export function packSegment({ rows, level, last }: PackTask, codec: Codec): PackedSegment {
  const parts = partsFrom(rows);
  const buffer = scratchBuffer();
  const starts: number[] = [];
  const digests: string[] = [];
  const failures = new Map<number, string>();
  let holes = 0;
  let at = 0;
  waitForClockTick(parts.filter((part) => part.kind === 'file'));
  for (const [number, part] of parts.entries()) {
    const start = part.offset === 0 ? writeHeader(buffer, at, part) : at;
    const length = pieceLength(part);
    const spans = part.size > segmentBytes;
    const failure = part.kind === 'file' ? readPiece(part, buffer, start) : undefined;
    const content = buffer.subarray(start, start + length);
    starts.push(start);
    digests.push(part.kind === 'file' && !failure ? pieceDigest(content) : '');
    if (failure) {
      failures.set(number, failure);
      if (!spans) continue;
      // Other segments hold the rest of this member, so it has to keep its length.
      content.fill(0);
    }
    if (spans) holes += denseRanges(content).reduce((rest, [from, to]) => rest - (to - from), length);
    at = start + padded(length);
    buffer.fill(0, start + length, at);
  }
  if (last) {
    buffer.fill(0, at, at + 2 * tarBlock);
    at += 2 * tarBlock;
  }
  const frame = codec.compress(buffer.subarray(0, at), level);
  return { frame, digest: sha256(frame), rawLength: at, starts, digests, failures, holes };
}

/** The digest of each piece, or the empty string where it could not be read as it was scanned. */
export function hashPieces(rows: Rows): string[] {
  const pieces = partsFrom(rows);
  const buffer = scratchBuffer();
  waitForClockTick(pieces);
  return pieces.map((piece) =>
    readPiece(piece, buffer, 0) ? '' : pieceDigest(buffer.subarray(0, pieceLength(piece))),
  );
}
