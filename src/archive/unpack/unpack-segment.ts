/** The part of a restore that runs on a thread: it checks and decompresses a segment, and writes its files. */
import { closeSync, constants, fchmodSync, futimesSync, openSync, writeSync } from 'node:fs';
import { groupBy } from '../../base/lists.ts';
import { freeBuffer } from '../../base/memory.ts';
import { fsPath } from '../../base/raw-names.ts';
import { pieceDigest, sha256 } from '../format/digest.ts';
import { frameFaults } from '../format/errors.ts';
import { holeBytes } from '../format/limits.ts';
import { type FileTime, settableTime, utimesArgument } from '../format/time.ts';
import type { Codec } from '../format/zstd.ts';
import { fromRows, type Rows, toRows } from '../workers/rows.ts';

/** A range of a segment that goes to a file in the staging folder. */
export interface FileWrite extends FileTime {
  path: string;
  start: number;
  length: number;
  /** The range's offset in a file that was made beforehand, or `wholeFile`. */
  offset: number;
  mode: number;
  /** Whether creating the file with its mode is not enough, as the umask would take bits away. */
  chmod: boolean;
}

export const wholeFile = -1;

/** Exclusive creation never follows a link, and fails on two names that the file system treats as the same. */
const createFlags = constants.O_WRONLY | constants.O_CREAT | constants.O_EXCL;

export interface Frame {
  frame: Uint8Array;
  digest: string;
  rawLength: number;
}

export interface UnpackTask extends Frame {
  rows: Rows;
  /** Whether Node cuts the times that it sets to microseconds. The kernel sets them exactly. */
  truncatesTimes: boolean;
}

/** The kernel knows a row as `write_row`. */
export function writeRows(writes: readonly FileWrite[]): Rows {
  return toRows(writes, ({ path, start, length, offset, mode, seconds, nanos, chmod }, texts, numbers) => {
    texts.push(path);
    numbers.push(start, length, offset, mode, seconds, nanos, Number(chmod));
  });
}

function writesFrom(rows: Rows): FileWrite[] {
  return fromRows(rows, (text, number) => ({
    path: text(),
    start: number(),
    length: number(),
    offset: number(),
    mode: number(),
    seconds: number(),
    nanos: number(),
    chmod: number() === 1,
  }));
}

export interface CheckTask extends Frame {
  ranges: Pick<FileWrite, 'start' | 'length'>[];
}

/** Checks a frame against its digest and decompresses it. The frame's memory is freed. */
export function decodeSegment({ frame, digest, rawLength }: Frame, codec: Codec): Uint8Array {
  if (sha256(frame) !== digest) throw frameFaults.wrongDigest();
  const bytes = codec.decompress(frame, rawLength);
  freeBuffer(frame);
  return bytes;
}

function writeAll(descriptor: number, bytes: Uint8Array, start: number, end: number, offset: number): void {
  for (let at = start; at < end; ) at += writeSync(descriptor, bytes, at, end - at, offset + at - start);
}

export function unpackSegment(task: UnpackTask, codec: Codec): void {
  const bytes = decodeSegment(task, codec);
  writeFiles(writesFrom(task.rows), bytes, task.truncatesTimes);
  freeBuffer(bytes);
}

export function writeFiles(writes: readonly FileWrite[], bytes: Uint8Array, truncatesTimes: boolean): void {
  // Linux notes a file's first read only if its access time is no later than its ctime, which trimming relies on.
  const accessed = Date.now() / 1000 - 1;
  for (const write of writes.filter(({ offset }) => offset === wholeFile)) {
    const { path, start, length, mode, chmod } = write;
    const descriptor = openSync(fsPath(path), createFlags, mode);
    try {
      writeAll(descriptor, bytes, start, start + length, 0);
      if (chmod) fchmodSync(descriptor, mode);
      futimesSync(descriptor, accessed, utimesArgument(settableTime(write, truncatesTimes)));
    } finally {
      closeSync(descriptor);
    }
  }
  const ranges = writes.filter(({ offset }) => offset !== wholeFile);
  for (const [path, ofFile] of groupBy(ranges, (range) => range.path)) writeRanges(path, ofFile, bytes);
}

/** The file is opened once, as a patch may have thousands of ranges in one segment. */
function writeRanges(path: string, ranges: readonly FileWrite[], bytes: Uint8Array): void {
  const descriptor = openSync(fsPath(path), 'r+');
  try {
    for (const { start, length, offset } of ranges) {
      const range = bytes.subarray(start, start + length);
      for (const [from, to] of denseRanges(range)) writeAll(descriptor, range, from, to, offset + from);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Verifies a segment without writing anything, and gives the digest of each range. */
export function checkSegment(task: CheckTask, codec: Codec): string[] {
  const bytes = decodeSegment(task, codec);
  const digests = task.ranges.map(({ start, length }) => pieceDigest(bytes.subarray(start, start + length)));
  freeBuffer(bytes);
  return digests;
}

const zeros = Buffer.alloc(holeBytes);

/** The ranges of a piece that are not all zeros. The bytes are compared, because file systems misreport holes. */
export function denseRanges(piece: Uint8Array): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  for (let start = 0; start < piece.length; start += holeBytes) {
    const block = piece.subarray(start, start + holeBytes);
    if (zeros.equals(block)) continue;
    const last = ranges.at(-1);
    if (last?.[1] === start) last[1] += block.length;
    else ranges.push([start, start + block.length]);
  }
  return ranges;
}
