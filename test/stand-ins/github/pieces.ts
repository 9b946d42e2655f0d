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

export const textOf = (pieces: Buffer[]): string => Buffer.concat(pieces).toString();

/** Regroups pieces into runs of `size` bytes; the last may be shorter. */
export function* batches(pieces: Buffer[], size: number): Generator<Buffer[]> {
  let batch: Buffer[] = [];
  let room = size;
  for (let rest of pieces) {
    while (rest.length >= room) {
      yield [...batch, rest.subarray(0, room)];
      [rest, batch, room] = [rest.subarray(room), [], size];
    }
    if (rest.length > 0) batch.push(rest);
    room -= rest.length;
  }
  if (batch.length > 0) yield batch;
}
