import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { codeOf } from '../../base/errors.ts';
import { fsPath } from '../../base/raw-names.ts';
import { segmentBytes } from '../format/limits.ts';
import { type SourceItem, whyUnreadable } from './scan.ts';

/** One piece of a file: all of it, unless it is larger than a segment. */
export interface FilePiece extends Pick<SourceItem, 'path' | 'size' | 'changed' | 'inode'> {
  /** Where the piece starts in the file. */
  offset: number;
}

export const changedMeanwhile = 'it kept changing while it was being read';

// What was a file during the scan may be a link or a pipe by now: neither follow it nor wait on it.
const flags = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

/** Longer than a tick of the clock that Linux and Windows stamp files with. */
const tickMilliseconds = 20;

export function pieceLength({ size, offset }: Pick<FilePiece, 'size' | 'offset'>): number {
  return Math.min(size - offset, segmentBytes);
}

/** A second write within the same tick would leave ctime as it is, so let the tick of the newest write pass. */
export function waitForClockTick(pieces: readonly Pick<FilePiece, 'changed'>[]): void {
  const newest = pieces.reduce((most, piece) => Math.max(most, piece.changed), 0);
  const age = Date.now() - newest / 1000;
  if (Math.abs(age) >= tickMilliseconds) return;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, tickMilliseconds - Math.max(age, 0));
}

/** Fills `buffer` from `at`. Returns why not, if the file cannot be read or is no longer the one that was scanned. */
export function readPiece(piece: FilePiece, buffer: Buffer, at: number): string | undefined {
  const length = pieceLength(piece);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(fsPath(piece.path), flags);
    for (let done = 0; done < length; ) {
      const count = readSync(descriptor, buffer, at + done, length - done, piece.offset + done);
      if (count === 0) return changedMeanwhile;
      done += count;
    }
    // Without big integers, for speed. A later write is a whole tick later, far more than a double's error.
    const after = fstatSync(descriptor);
    const same =
      Math.abs(after.ctimeMs * 1000 - piece.changed) < 1.5 && after.size === piece.size && after.ino === piece.inode;
    return same ? undefined : changedMeanwhile;
  } catch (error) {
    // These say nothing about the file, and leaving it out would store a tree with gaps.
    if (['EMFILE', 'ENFILE', 'ENOMEM'].includes(codeOf(error) ?? '')) throw error;
    return whyUnreadable(error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
