/** The part of a save that runs on a thread: it reads pieces of files, and hashes them or packs them into a segment. */
import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { codeOf } from '../../base/errors.ts';
import { fsPath } from '../../base/raw-names.ts';
import { pieceDigest, sha256 } from '../format/digest.ts';
import { itemKinds } from '../format/item.ts';
import { maxSegmentBytes, segmentBytes } from '../format/limits.ts';
import { padded, type TarMember, tarBlock, writeHeader } from '../format/tar.ts';
import type { Codec, CompressionLevel } from '../format/zstd.ts';
import { denseRanges } from '../unpack/unpack-segment.ts';
import { fromRows, type Rows, toRows } from '../workers/rows.ts';
import { type ScannedItem, whyUnreadable } from './scan.ts';

/** One piece of a file: all of it, unless it is larger than a segment. */
interface FilePiece extends Pick<ScannedItem, 'path' | 'size' | 'changed' | 'inode'> {
  /** Where the piece starts in the file. */
  offset: number;
}

export interface ReadFailure {
  kind: 'changed' | 'unreadable';
  reason: string;
}

export const changedMeanwhile: ReadFailure = { kind: 'changed', reason: 'it kept changing while it was being read' };

// What was a file during the scan may be a link or a pipe by now: neither follow it nor wait on it.
const flags = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export function openToRead(path: string): number {
  return openSync(fsPath(path), flags);
}

/** Longer than a tick of the clock that Linux and Windows stamp files with. */
const tickMilliseconds = 20;

export function pieceLength({ size, offset }: Pick<FilePiece, 'size' | 'offset'>): number {
  return Math.min(size - offset, segmentBytes);
}

/**
 * How many milliseconds to wait before reading these pieces. A second write within the same tick would leave ctime as
 * it is, so the tick of the newest write has to pass first.
 */
export function timeUntilTick({ numbers }: Rows): number {
  let newest = 0;
  for (let at = 0; at < numbers.length; at += pieceRow.width) {
    const isFile = itemKinds[numbers[at + pieceRow.kind] as number] === 'file';
    if (isFile) newest = Math.max(newest, numbers[at + pieceRow.changed] as number);
  }
  const age = Date.now() - newest / 1000;
  return Math.abs(age) >= tickMilliseconds ? 0 : tickMilliseconds - Math.max(age, 0);
}

function waitForTick(rows: Rows): void {
  const wait = timeUntilTick(rows);
  if (wait > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
}

/** Throws the errors that are about the machine, not the file. Leaving the file out would store a tree with gaps. */
export function readFailureOf(error: unknown): ReadFailure {
  if (['EMFILE', 'ENFILE', 'ENOMEM'].includes(codeOf(error) ?? '')) throw error;
  return { kind: 'unreadable', reason: whyUnreadable(error) };
}

/** Fills `buffer` from `at`. Returns why not, if the file cannot be read or is no longer the one that was scanned. */
export function readPiece(piece: FilePiece, buffer: Buffer, at: number): ReadFailure | undefined {
  const length = pieceLength(piece);
  let descriptor: number | undefined;
  try {
    descriptor = openToRead(piece.path);
    for (let done = 0; done < length; ) {
      const count = readSync(descriptor, buffer, at + done, length - done, piece.offset + done);
      if (count === 0) return changedMeanwhile;
      done += count;
    }
    // Doubles are quicker than big integers, and exact enough, because a later write is at least a whole tick later.
    const after = fstatSync(descriptor);
    const same =
      Math.abs(after.ctimeMs * 1000 - piece.changed) < 1.5 && after.size === piece.size && after.ino === piece.inode;
    return same ? undefined : changedMeanwhile;
  } catch (error) {
    return readFailureOf(error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export interface ScannedPiece {
  scanned: ScannedItem;
  offset: number;
}

/** Where some numbers lie in a row of `pieceRows`. The kernel knows the row as `piece_row`. */
export const pieceRow = { kind: 0, changed: 4, width: 7 } as const;

export function pieceRows(pieces: readonly ScannedPiece[]): Rows {
  return toRows(pieces, ({ scanned, offset }, texts, numbers) => {
    texts.push(scanned.name, scanned.link, scanned.path);
    const { kind, mode, seconds, size, changed, inode } = scanned;
    numbers.push(itemKinds.indexOf(kind), mode, seconds, size, changed, inode, offset);
  });
}

function piecesFrom(rows: Rows): (TarMember & FilePiece)[] {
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
  /** For each piece: where its bytes start in the segment, and their digest. */
  starts: number[];
  digests: string[];
  /** Why a piece could not be read, by its index. */
  failures: Map<number, ReadFailure>;
  /** The bytes that lie in holes. Only a large file has holes, and each of its pieces has a segment to itself. */
  holes: number;
}

let scratch: Buffer | undefined;

/** Each thread reuses one buffer, because fresh memory costs a page fault for every 4 KiB. */
function scratchBuffer(): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(maxSegmentBytes);
  return scratch;
}

export function packSegment({ rows, level, last }: PackTask, codec: Codec): PackedSegment {
  const pieces = piecesFrom(rows);
  const buffer = scratchBuffer();
  const starts: number[] = [];
  const digests: string[] = [];
  const failures = new Map<number, ReadFailure>();
  let holes = 0;
  let at = 0;
  waitForTick(rows);
  for (const [index, piece] of pieces.entries()) {
    const start = piece.offset === 0 ? writeHeader(buffer, at, piece) : at;
    const length = pieceLength(piece);
    const spansSegments = piece.size > segmentBytes;
    const failure = piece.kind === 'file' ? readPiece(piece, buffer, start) : undefined;
    const content = buffer.subarray(start, start + length);
    starts.push(start);
    digests.push(piece.kind === 'file' && !failure ? pieceDigest(content) : '');
    if (failure) {
      failures.set(index, failure);
      if (!spansSegments) continue;
      // Other segments hold the rest of this member, so it has to keep its length.
      content.fill(0);
    }
    if (spansSegments) holes += denseRanges(content).reduce((rest, [from, to]) => rest - (to - from), length);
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
  const pieces = piecesFrom(rows);
  const buffer = scratchBuffer();
  waitForTick(rows);
  return pieces.map((piece) => {
    const failure = readPiece(piece, buffer, 0);
    return failure ? '' : pieceDigest(buffer.subarray(0, pieceLength(piece)));
  });
}
