/** A patched file is a list of extents. docs/reference/format.md describes how an index holds them. */
import { type ColumnReader, type ColumnWriter, fromZigzag, zigzag } from '../format/columns.ts';
import { BadEntry } from '../format/errors.ts';
import { holeBytes, maxExtents, segmentBytes } from '../format/limits.ts';

const extentSources = ['own', 'base', 'zeros'] as const;

/** A range of a patched file. Each starts where the one before it ends, and none crosses into the file's next piece. */
export interface Extent {
  /** Whether its bytes are in the delta's own tar stream, in the base's, or in neither because they are all zeros. */
  source: (typeof extentSources)[number];
  /** Where it starts in the file. */
  offset: number;
  length: number;
  /** Where its bytes start in the base's stream. Zero for the other sources: own bytes simply follow one another. */
  position: number;
}

/** How to build a file from a base, and the digest of the result. */
export interface Patch {
  extents: readonly Extent[];
  digest: string;
}

/** Adds up the extents from one source, or all of them. */
export function totalLength(extents: readonly Extent[], source?: Extent['source']): number {
  return extents.reduce((sum, extent) => sum + (!source || extent.source === source ? extent.length : 0), 0);
}

const isFromBase = ({ source }: Extent): boolean => source === 'base';

/** This stays the same across an edit that moves nothing, so its differences are mostly zero. */
const shiftOf = (extent: Extent | undefined): number => (extent ? extent.position - extent.offset : 0);

/** Writes nothing if no file is patched, which leaves the index in format 1. */
export function encodeExtents(out: ColumnWriter, patches: readonly (readonly Extent[])[]): void {
  const extents = patches.flat();
  out.numbers(patches, ({ length }) => length);
  out.numbers(extents, ({ source }) => extentSources.indexOf(source));
  out.numbers(extents, ({ length }) => length);
  out.numbers(extents.filter(isFromBase), (extent, previous) => zigzag(shiftOf(extent) - shiftOf(previous)));
}

/** Gives the extents of each patched file. Whether the base has the bytes that they name is checked with the base. */
export function decodeExtents(input: ColumnReader, fileCount: number): Extent[][] {
  const counts = input.numbers(fileCount, 'a number of extents', maxExtents);
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total > maxExtents) throw new BadEntry(`its index states a number of extents above the limit of ${maxExtents}`);
  if (counts.includes(0)) throw new BadEntry('its index has a patch without extents');
  const sources = input.numbers(total, 'the source of an extent', extentSources.length - 1);
  const lengths = input.numbers(total, 'the length of an extent', segmentBytes);

  let next = 0;
  let shift = 0;
  return Array.from(counts, (count) => {
    const extents: Extent[] = [];
    for (let offset = 0; extents.length < count; next++) {
      const source = extentSources[sources[next] as number] as Extent['source'];
      const length = lengths[next] as number;
      if (source === 'base') shift += fromZigzag(input.number('a shift'));
      const extent = { source, offset, length, position: source === 'base' ? offset + shift : 0 };
      checkExtent(extent);
      extents.push(extent);
      offset += length;
    }
    return extents;
  });
}

function checkExtent({ source, offset, length }: Extent): void {
  const fitsPiece = length > 0 && (offset % segmentBytes) + length <= segmentBytes;
  if (!fitsPiece) throw new BadEntry('its index has an extent that is empty, or lies in two pieces of its file');
  // The check of free space leaves zeros out, and only whole blocks of them take no room.
  const isWholeBlocks = offset % holeBytes === 0 && length % holeBytes === 0;
  if (source === 'zeros' && !isWholeBlocks) throw new BadEntry('its index has an extent of zeros that is not a hole');
}
