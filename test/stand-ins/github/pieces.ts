export const sizeOf = (pieces: Buffer[]): number => pieces.reduce((sum, piece) => sum + piece.length, 0);

/** The bytes from `start` up to `end` of content held in pieces, without copying them. */
export function slice(pieces: Buffer[], start: number, end: number): Buffer[] {
  const taken: Buffer[] = [];
  let offset = 0;
  for (const piece of pieces) {
    if (offset < end && offset + piece.length > start) {
      taken.push(piece.subarray(Math.max(0, start - offset), end - offset));
    }
    offset += piece.length;
  }
  return taken;
}
