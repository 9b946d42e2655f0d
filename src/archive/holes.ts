import { holeBytes } from './limits.ts';

const zeros = Buffer.alloc(holeBytes);

/** The ranges of a piece that are worth writing. It goes by the bytes: file systems misreport their holes. */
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
