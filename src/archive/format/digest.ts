import { hash } from 'node:crypto';

/** Half of a SHA-256 keeps the index small. It is enough, because the segments' digests guard the bytes in transit. */
export const fileDigestBytes = 16;

export function sha256(bytes: Uint8Array): string {
  return hash('sha256', bytes, 'hex');
}

export function pieceDigest(bytes: Uint8Array): string {
  return hash('sha256', bytes, 'binary').slice(0, fileDigestBytes);
}

/** A file of several pieces is known by the digests of its pieces, so that threads can share the work. */
export function fileDigest(pieces: readonly string[]): string {
  return pieces.length === 1 ? (pieces[0] ?? '') : pieceDigest(Buffer.from(pieces.join(''), 'latin1'));
}
