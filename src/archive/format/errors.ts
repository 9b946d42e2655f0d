/** The entry is damaged, or is not what this job may restore. The message is a clause about the entry. */
export class BadEntry extends Error {
  override readonly name = 'BadEntry';
}

/** The entry may well be sound, but a later release wrote it in a format that this one does not know. */
export class NewerFormat extends BadEntry {}

/** The entry is sound, but restoring it here would destroy something. The message is a clause about the entry. */
export class RestoreConflict extends Error {
  override readonly name = 'RestoreConflict';
}

/** What can be wrong with a frame. The kernel and TypeScript report it in the same words. */
export const frameFaults = {
  wrongDigest: (): BadEntry => new BadEntry('a segment does not match its digest'),
  wrongLength: (): BadEntry => new BadEntry('a frame does not state the length that the index gives'),
  undecodable: (why: string): BadEntry => new BadEntry(`a frame does not decompress (${why})`),
};
