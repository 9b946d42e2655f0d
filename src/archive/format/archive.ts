import { BadEntry } from './errors.ts';
import { type Footer, readFooter, readTrailer, type Trailer } from './trailer.ts';

/** Stored bytes that can be read in any order. */
export interface ByteSource {
  readonly size: number;
  /**
   * Gives exactly `length` bytes, in memory that the caller then owns. `afresh` says that the last answer was wrong,
   * so no copy on the way may be used.
   */
  read(offset: number, length: number, afresh?: boolean, signal?: AbortSignal): Promise<Uint8Array>;
}

/** An entry whose index has been read and checked. */
export interface Archive extends Trailer {
  source: ByteSource;
}

/** Enough for the footer and the index of a thousand files, in one request. */
const tailBytes = 64 * 1024;

/** Bytes can be damaged on the way as well as at rest, so a failed check earns one more reading. */
export async function rereadIfDamaged<T>(attempt: (afresh: boolean) => Promise<T>): Promise<T> {
  try {
    return await attempt(false);
  } catch (error) {
    if (!(error instanceof BadEntry)) throw error;
    return await attempt(true);
  }
}

/**
 * `recall` sees the footer before the index is fetched. It may refuse the entry by throwing, or supply a trailer with
 * that digest which is already at hand.
 */
export function openArchive(
  source: ByteSource,
  recall?: (footer: Footer) => Promise<Trailer | undefined>,
): Promise<Archive> {
  return rereadIfDamaged(async (afresh) => {
    const tailLength = Math.min(source.size, tailBytes);
    const tail = Buffer.concat([await source.read(source.size - tailLength, tailLength, afresh)]);
    const footer = readFooter(tail);
    const start = source.size - footer.length;
    if (start < 0) throw new BadEntry('it is shorter than its footer says');
    const fetchTrailer = async (): Promise<Trailer> => {
      if (footer.length <= tailLength) return readTrailer(tail.subarray(-footer.length));
      return readTrailer(Buffer.concat([await source.read(start, footer.length - tailLength, afresh), tail]));
    };
    const trailer = (await recall?.(footer)) ?? (await fetchTrailer());
    const last = trailer.index.segments.at(-1);
    if ((last ? last.offset + last.length : 0) !== start) throw new BadEntry('it is not as long as its index says');
    return { ...trailer, source };
  });
}
