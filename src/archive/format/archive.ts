import { endOf } from './entry-index.ts';
import { BadEntry } from './errors.ts';
import { type Footer, readFooter, readTrailer, type Trailer } from './trailer.ts';

/** Stored bytes that can be read in any order. */
export interface ByteSource {
  readonly size: number;
  /**
   * Gives exactly `length` bytes, in memory that the caller then owns. `bypassCopies` says that the last answer was
   * wrong, so no cached copy may be used.
   */
  read(offset: number, length: number, bypassCopies?: boolean, signal?: AbortSignal): Promise<Uint8Array>;
}

/** An entry whose index has been read and checked. */
export interface Archive extends Trailer {
  source: ByteSource;
}

/** The first request reads this much from the end: enough for the footer and the index of a thousand files. */
const tailBytes = 64 * 1024;

/** Bytes can be damaged in transit as well as in the store, so a read that fails its check is made once more. */
export async function rereadIfDamaged<T>(read: (bypassCopies: boolean) => Promise<T>): Promise<T> {
  try {
    return await read(false);
  } catch (error) {
    if (!(error instanceof BadEntry)) throw error;
    return await read(true);
  }
}

/**
 * `knownTrailer` is called with the footer before the index is fetched. It may refuse the entry by throwing, or return
 * a trailer with that digest which is already at hand.
 */
export function openArchive(
  source: ByteSource,
  knownTrailer?: (footer: Footer) => Promise<Trailer | undefined>,
): Promise<Archive> {
  return rereadIfDamaged(async (bypassCopies) => {
    const tailLength = Math.min(source.size, tailBytes);
    const tail = Buffer.concat([await source.read(source.size - tailLength, tailLength, bypassCopies)]);
    const footer = readFooter(tail);
    const start = source.size - footer.length;
    if (start < 0) throw new BadEntry('it is shorter than its footer says');
    const fetchTrailer = async (): Promise<Trailer> => {
      if (footer.length <= tailLength) return readTrailer(tail.subarray(-footer.length));
      return readTrailer(Buffer.concat([await source.read(start, footer.length - tailLength, bypassCopies), tail]));
    };
    const trailer = (await knownTrailer?.(footer)) ?? (await fetchTrailer());
    if (endOf(trailer.index.segments).offset !== start) throw new BadEntry('it is not as long as its index says');
    return { ...trailer, source };
  });
}
